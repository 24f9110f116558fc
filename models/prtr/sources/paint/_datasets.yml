sources:
  - name: inputs
    tables:
      - name: prtr_paint_shipments
        description: >
          Paint shipped to the industrial demand fields. Those of FY2006 are the FY2005 survey x the growth of each
          type, which the report does not print. A missing row is zero.
        config:
          meta:
            title_ja: 需要分野別・塗料種類別の全国出荷量
            title_en: Paint shipments
            statistic: 日本塗料工業会の調査、化学工業統計年報
            publisher: 日本塗料工業会
            role: activity
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - {name: paint_type, data_type: text, config: {meta: {code_list: prtr_paint_types}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: prtr_paint_compositions
        description: >
          A substance's share of the weight of a paint and of its thinner. Only building materials are printed. A field
          and substance with any row here is computed, not quoted, and its types without a row hold none.
        config:
          meta:
            title_ja: 塗料とシンナーの標準組成
            title_en: Composition of paint and thinner
            statistic: 日本塗料工業会の調査
            publisher: 日本塗料工業会
            role: factor
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - {name: paint_type, data_type: text, config: {meta: {code_list: prtr_paint_types}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: paint_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 塗料中の含有率}}
          - name: thinner_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: シンナー中の含有率}}

      - name: prtr_paint_thinning
        description: >
          Thinner added, as a share of the weight of the paint. Read only for the fields and types that have a
          composition.
        config:
          meta:
            title_ja: シンナー希釈率
            title_en: Thinner added to paint
            statistic: 日本塗料工業会の調査
            publisher: 日本塗料工業会
            role: factor
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - {name: paint_type, data_type: text, config: {meta: {code_list: prtr_paint_types}}}
          - name: thinning_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, title_ja: シンナー希釈率}}

      - name: prtr_paint_quoted_use
        description: >
          Solvent used in paint and thinner, for the fields and substances whose composition was never printed. A
          missing row is zero, but a field with shipments needs at least one row or a composition.
        config:
          meta:
            title_ja: 需要分野別の全国使用量(公表値)
            title_en: Solvent use in paint as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: prtr_paint_maker_use
        description: >
          Paint makers' use of a solvent that the compositions leave out, in the year of their survey, and the
          estimate's year as a percentage of that year.
        config:
          meta:
            title_ja: 塗料メーカーの原材料使用量
            title_en: Paint makers' solvent use
            statistic: 日本塗料工業会の調査
            publisher: 日本塗料工業会
            role: activity
            source_code: paint
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}
          - {name: growth_percent, data_type: double precision, config: {meta: {unit: percent, min: 0, title_ja: 伸び率}}}

      - name: prtr_paint_nonpoint_use
        description: The part of the makers' solvent that goes to building work, civil engineering and households.
        config:
          meta:
            title_ja: 非点源における使用量
            title_en: Nonpoint use of paint solvent
            statistic: PRTR公表資料(届出外排出量)
            publisher: 経済産業省・環境省
            role: activity
            source_code: paint
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: prtr_paint_nonpoint_example
        description: >
          An extract of the calculation behind `prtr_paint_nonpoint_use`, for building work. It feeds no result, and is
          kept to check the printed table.
        config:
          meta:
            title_ja: 非点源における使用量推計の例
            title_en: Example of nonpoint use
            statistic: 日本塗料工業会の調査
            publisher: 日本塗料工業会
            role: constant
            source_code: paint
        columns:
          - {name: paint_type, data_type: text, config: {meta: {code_list: prtr_paint_types}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 標準組成}}

      - name: prtr_paint_release_rates
        description: The share of a field's solvent that reaches the air, after the treatment of exhaust.
        config:
          meta:
            title_ja: 大気への平均排出率
            title_en: Release rates of paint solvent
            statistic: 日本塗料工業会の調査
            publisher: 日本塗料工業会
            role: factor
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - name: release_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 平均排出率}}

      - name: prtr_paint_purchases
        description: Paint bought by each item of the input-output table, with the item's demand field and industry.
        config:
          meta:
            title_ja: 産業連関表の塗料の生産者価格
            title_en: Purchases of paint
            statistic: 産業連関表
            publisher: 総務省
            role: share
            source_code: paint
        columns:
          - {name: io_item_code, data_type: text, config: {meta: {code_list: prtr_io_items}}}
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields, is_value: true}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}
          - name: purchases_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: prtr_paint_sole_industries
        description: The industry that takes the whole of a demand field that has no item in `prtr_paint_purchases`.
        config:
          meta:
            title_ja: 単一の業種に対応する塗料の需要分野
            title_en: Paint fields with one industry
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}

      - name: prtr_paint_excluded_fields
        description: Demand fields that are left out of paint and paint remover, because their industries are unknown.
        config:
          meta:
            title_ja: 推計対象外の塗料の需要分野
            title_en: Paint fields not estimated
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: paint
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_paint_fields}}}
