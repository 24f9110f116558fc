sources:
  - name: inputs
    tables:
      - name: prtr_survey_records_by_handling
        description: >
          Records of the handling survey behind q, by amount handled. It feeds no result, and is kept to check printed
          totals.
        config:
          meta:
            title_ja: 年間取扱量ランク別のデータ数
            title_en: Survey records by amount handled
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: constant
        columns:
          - {name: handling_class, data_type: text, config: {meta: {code_list: prtr_handling_classes}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups}}}
          - {name: records, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: データ数}}}

      - name: prtr_survey_records_by_substance
        description: >
          Records of the handling survey behind q, by substance. It feeds no result, and is kept to check printed
          totals.
        config:
          meta:
            title_ja: 物質別のデータ数
            title_en: Survey records by substance
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: constant
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups}}}
          - {name: records, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: データ数}}}

      - name: prtr_survey_records_by_round
        description: >
          Records of the handling survey behind q, by its round. It feeds no result, and is kept to check printed
          totals.
        config:
          meta:
            title_ja: 調査年度別のデータ数
            title_en: Survey records by round
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: constant
        columns:
          - {name: handling_class, data_type: text, config: {meta: {code_list: prtr_handling_classes}}}
          - {name: survey, data_type: text, config: {meta: {code_list: prtr_handling_surveys}}}
          - {name: records, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: データ数}}}

      - name: prtr_enterprises_by_sites
        description: >
          Manufacturing enterprises by size and number of sites, with which the report justifies pairing enterprise and
          site sizes. It feeds no result, and is kept to check printed totals.
        config:
          meta:
            title_ja: 製造業の常用雇用者数別・事業所数別の企業数
            title_en: Manufacturers by size and sites
            statistic: 事業所・企業統計調査
            publisher: 総務省
            role: constant
        columns:
          - {name: enterprise_size, data_type: text, config: {meta: {code_list: prtr_enterprise_sizes}}}
          - {name: site_count_class, data_type: text, config: {meta: {code_list: prtr_site_count_classes}}}
          - {name: enterprises, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: 企業数}}}

      - name: prtr_quoted_release_margins
        description: >
          The FY2005 results, of which only sums are printed: by source, by industry and by substance. A row has one
          key, and each key's rows add up to the nation. It feeds no result, and is kept to check printed totals.
        config:
          meta:
            title_ja: すそ切り以下排出量の集計値(公表値)
            title_en: Printed sums of below-threshold releases
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources, optional: true}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, optional: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances, optional: true}}}
          - name: all_businesses_t
            data_type: double precision
            config: {meta: {unit: t, min: 0, optional: true, title_ja: 総排出量}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: すそ切り以下排出量}}}
