sources:
  - name: inputs
    tables:
      - name: prtr_ink_solvent_use
        description: Solvents used in printing ink and its thinner, in the year of the makers' survey.
        config:
          meta:
            title_ja: 印刷インキの溶剤の全国使用量
            title_en: Solvents used in ink
            statistic: 印刷インキ工業会の調査
            publisher: 印刷インキ工業会
            role: activity
            source_code: printing_ink
        columns:
          - {name: solvent_code, data_type: text, config: {meta: {code_list: prtr_solvents}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: prtr_ink_growth
        description: All ink shipped in the estimate's year, and in the year of the survey of solvents.
        config:
          meta:
            title_ja: 印刷インキの出荷量の伸び
            title_en: Growth of ink shipments
            statistic: 化学工業統計年報
            publisher: 経済産業省
            role: activity
            source_code: printing_ink
        columns:
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 対象年度の出荷量}}}
          - name: survey_year_shipments_t
            data_type: double precision
            config: {meta: {unit: t, min: 0, title_ja: 調査年度の出荷量}}

      - name: prtr_ink_substance_types
        description: The one type of ink in which each estimated substance is taken to be used.
        config:
          meta:
            title_ja: 対象化学物質を使用する印刷インキの種類
            title_en: Ink type of each substance
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: printing_ink
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: ink_type, data_type: text, config: {meta: {code_list: prtr_ink_types, is_value: true}}}

      - name: prtr_ink_quoted_shipments
        description: >
          Ink shipped to each demand field, which the report derives by a rule that it does not print. Only the types in
          `prtr_ink_substance_types` move a release.
        config:
          meta:
            title_ja: 需要分野別・印刷インキ種類別の全国出荷量(公表値)
            title_en: Ink shipments by field as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: share
            source_code: printing_ink
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: prtr_ink_types}}}
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_ink_fields}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: prtr_ink_field_industries
        description: The industry of each demand field of ink.
        config:
          meta:
            title_ja: 印刷インキの需要分野とPRTR対象業種の対応
            title_en: Industries of the ink fields
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: printing_ink
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_ink_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}

      - name: prtr_ink_surveyed_releases
        description: VOC that surveyed printers used and released. Their ratio is the ink type's release rate.
        config:
          meta:
            title_ja: 印刷インキ種類別のVOC使用量と排出量
            title_en: VOC used and released by printers
            statistic: 印刷インキの種類別VOC使用量及び排出量
            publisher: 日本印刷産業連合会
            role: factor
            source_code: printing_ink
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: prtr_ink_types}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: prtr_ink_gross_shipments
        description: >
          Ink shipped, with what goes to other ink makers. The report derives `prtr_ink_quoted_shipments` from it; here
          it feeds no result, and is kept to check the printed table.
        config:
          meta:
            title_ja: 印刷インキの種類別全国出荷量
            title_en: Gross ink shipments
            statistic: 化学工業統計年報
            publisher: 経済産業省
            role: constant
            source_code: printing_ink
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: prtr_ink_types}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: prtr_ink_demand
        description: >
          Domestic demand for ink in the input-output table, and ink makers' own part of it. The report derives
          `prtr_ink_quoted_shipments` from it; here it feeds no result, and is kept to check the printed table.
        config:
          meta:
            title_ja: 印刷インキの国内需要
            title_en: Demand for ink
            statistic: 産業連関表
            publisher: 総務省
            role: constant
            source_code: printing_ink
        columns:
          - name: demand_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 国内需要}}
          - name: makers_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 同業他社向け}}

      - name: prtr_ink_purchases
        description: >
          Ink bought by the input-output item of each demand field. The report derives `prtr_ink_quoted_shipments` from
          it; here it feeds no result, and is kept to check the printed table.
        config:
          meta:
            title_ja: 産業連関表の印刷インキの生産者価格
            title_en: Purchases of ink
            statistic: 産業連関表
            publisher: 総務省
            role: constant
            source_code: printing_ink
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_ink_fields}}}
          - {name: io_item_code, data_type: text, config: {meta: {code_list: prtr_io_items, is_value: true}}}
          - name: purchases_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: prtr_ink_sales
        description: >
          Quantity and value of ink sold. The report derives `prtr_ink_quoted_shipments` from it; here it feeds no
          result, and is kept to check the printed table.
        config:
          meta:
            title_ja: 印刷インキの販売数量と販売金額
            title_en: Ink sales
            statistic: 化学工業統計年報
            publisher: 経済産業省
            role: constant
            source_code: printing_ink
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: prtr_ink_types}}}
          - {name: sales_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 販売数量}}}
          - name: sales_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 販売金額}}
