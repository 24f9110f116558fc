sources:
  - name: inputs
    tables:
      - name: prtr_quoted_releases
        description: >
          National below-threshold release of each industry and substance, for a year whose inputs were never printed.
        config:
          meta:
            title_ja: すそ切り以下排出量(公表値)
            title_en: Below-threshold releases as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 排出量}}}

      - name: prtr_by_source_substances
        description: >
          The substances that are estimated by source; the others are estimated from average amounts handled. The FY2004
          report marks them by shading, so the list is that of the FY2006 edition, which tables 1 and 2 confirm.
        config:
          meta:
            title_ja: 排出源別推計の対象物質
            title_en: Substances estimated by source
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}

      - name: prtr_reported_releases_by_medium
        description: >
          Releases that businesses of all industries reported, by substance and medium. A missing row is zero.
        config:
          meta:
            title_ja: 媒体別の届出排出量
            title_en: Reported releases by medium
            statistic: PRTR公表資料(届出排出量)
            publisher: 経済産業省・環境省
            role: share
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: medium, data_type: text, config: {meta: {code_list: media}}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 届出排出量}}}

      - name: establishments
        description: >
          Private factory-type establishments in the establishment census. For 14 industries the count is that of the
          census's major group. A missing row is zero.
        config:
          meta:
            title_ja: 事業所数
            title_en: Establishments by prefecture and industry
            statistic: 事業所・企業統計調査
            publisher: 総務省
            role: share
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: establishments, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: 事業所数}}}

      - name: sewerage_population_coverage
        description: Share of residents served by sewers at the end of the fiscal year. Not the coverage by area.
        config:
          meta:
            title_ja: 下水道普及率
            title_en: Sewerage coverage by population
            statistic: 下水道普及率(国土交通省ホームページ)
            publisher: 国土交通省
            role: share
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - name: coverage_percent
            data_type: double precision
            description: For FY2004 the text prints only Tokyo and Tokushima; the other 45 rows have basis `stand_in`.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 下水道普及率}}
