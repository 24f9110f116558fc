sources:
  - name: inputs
    tables:
      - name: prtr_rubber_surveyed_use
        description: Solvent used by the members that answered the trade association's survey, which dates from FY1983.
        config:
          meta:
            title_ja: ゴム製品の製造における有機溶剤の使用量
            title_en: Surveyed solvent use of rubber makers
            statistic: ゴム工業における有機溶剤の使用実態調査結果
            publisher: 日本ゴム工業会
            role: activity
            source_code: rubber_solvents
        columns:
          - {name: rubber_product, data_type: text, config: {meta: {code_list: prtr_rubber_products}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: use_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 使用量}}}

      - name: prtr_rubber_survey_coverage
        description: The share of rubber production that the survey of solvent use covers.
        config:
          meta:
            title_ja: アンケート調査の捕捉率
            title_en: Coverage of the rubber survey
            statistic: ゴム工業における有機溶剤の使用実態調査結果
            publisher: 日本ゴム工業会
            role: factor
            source_code: rubber_solvents
        columns:
          - name: coverage_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}

      - name: prtr_rubber_shipment_values
        description: >
          Value of shipments of each rubber industry, in the survey's year and in the estimate's. Some are the report's
          own estimates.
        config:
          meta:
            title_ja: ゴム製品製造業の製造品出荷額等
            title_en: Shipments of the rubber industries
            statistic: 工業統計表
            publisher: 経済産業省
            role: activity
            source_code: rubber_solvents
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - name: survey_year_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 調査年の出荷額等}}
          - name: shipments_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 推計年の出荷額等}}

      - name: prtr_rubber_product_industries
        description: >
          The industries with whose shipments a product's solvent use grows. The report does not print it; it is
          inferred from table 1-88.
        config:
          meta:
            title_ja: ゴム製品の区分と業種小分類の対応
            title_en: Industries of each rubber product
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: rubber_solvents
        columns:
          - {name: rubber_product, data_type: text, config: {meta: {code_list: prtr_rubber_products}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}

      - name: prtr_rubber_survey_records
        description: >
          Records behind the release rates of rubber solvents. It feeds no result, and is kept to check a printed total.
        config:
          meta:
            title_ja: ゴム溶剤等のデータ数
            title_en: Survey records of rubber solvents
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: constant
            source_code: rubber_solvents
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: records, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: データ数}}}
