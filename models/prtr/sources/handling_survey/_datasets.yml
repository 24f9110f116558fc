sources:
  - name: inputs
    tables:
      - name: prtr_surveyed_handling
        description: >
          What the sites in the survey of amounts handled (取扱量調査) used as sterilants, surface treatment or reagents. It
          splits those sources over the industries.
        config:
          meta:
            title_ja: 用途別・業種別の取扱量
            title_en: Surveyed amounts handled by industry
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: share
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: handled_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 年間取扱量}}}
          - name: sites
            data_type: double precision
            description: It feeds no result, and is kept to check a printed total.
            config: {meta: {unit: count, min: 0, optional: true, title_ja: 事業所数}}

      - name: prtr_quoted_national_releases
        description: >
          The national total release of sterilants, surface treatment and reagents, for a year whose inputs were never
          printed.
        config:
          meta:
            title_ja: 全国の総排出量(公表値)
            title_en: National total releases as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 総排出量}}}
