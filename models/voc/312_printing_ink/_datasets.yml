sources:
  - name: inputs
    tables:
      - name: voc_ink_solvent_use
        description: >
          Solvent in printing ink and its thinner. A missing row is zero. In a year without `voc_ink_sales`, a substance
          that has a row in `voc_quoted_emissions` emits those tonnes, whatever its use.
        config:
          meta:
            title_ja: 印刷インキの物質別VOC使用量
            title_en: Solvent used with printing ink
            statistic: 印刷インキ工業連合会の調査結果、日本印刷産業連合会の自主行動計画
            publisher: 印刷インキ工業連合会・日本印刷産業連合会
            role: activity
            source_code: "312"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_ink_sales
        description: >
          Printing ink sold in the calendar year. Only the proportions between ink types are used, and every type needs
          a row.
        config:
          meta:
            title_ja: 印刷インキ種類別販売数量・販売金額
            title_en: Sales of printing ink
            statistic: 経済産業省生産動態統計年報 化学工業統計編
            publisher: 経済産業省
            role: share
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - {name: sales_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 販売数量}}}
          - name: sales_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 販売金額}}

      - name: voc_ink_rates
        description: >
          VOC content and dilution rate, as shares of the ink sold, and the emission factor of the ink types that
          `voc_ink_plan_reports` lacks. A row without a sub-type holds for the whole type, in place of its sub-types.
        config:
          meta:
            title_ja: 印刷インキのVOC含有率・希釈率・排出係数
            title_en: Rates and emission factor of inks
            statistic: 印刷インキ工業連合会への調査、東京都環境局委託 炭化水素類排出量調査報告書
            publisher: 印刷インキ工業連合会・東京都
            role: factor
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - {name: parameter, data_type: text, config: {meta: {code_list: voc_ink_parameters}}}
          - {name: ink_subtype, data_type: text, config: {meta: {code_list: voc_ink_subtypes, optional: true}}}
          - name: rate_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 率}}
          - name: weight_ratio
            data_type: double precision
            description: >
              A sub-type's shipments, in any unit that the sub-types of this rate share. Empty for a whole type.
            config: {meta: {unit: ratio, min: 0, optional: true, title_ja: 出荷量の比}}

      - name: voc_ink_plan_reports
        description: >
          Solvent that offset and gravure printers use and emit under their voluntary action plan. Only the ratio is
          used.
        config:
          meta:
            title_ja: 印刷業の自主行動計画の使用量・排出量
            title_en: Use and emission in the printers' action plan
            statistic: 日本印刷産業連合会の自主行動計画
            publisher: 日本印刷産業連合会
            role: factor
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_ink_factor_overrides
        description: >
          An emission factor that is applied in place of the ink type's own. The one shipped row repeats the finding
          `voc-312-fy2016-gravure`, and `corrected` removes it.
        config:
          meta:
            title_ja: 印刷インキの排出係数(上書き)
            title_en: Overriding emission factors of inks
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表312-22
            publisher: 環境省
            role: factor
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - name: factor_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}

      - name: voc_ink_type_substances
        description: The substances that each ink type is used with.
        config:
          meta:
            title_ja: 印刷インキ種類別・物質別VOC使用の有無
            title_en: Substances of each ink type
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表312-11
            publisher: 環境省
            role: constant
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}

      - name: voc_ink_field_output
        description: >
          Printing ink that each demand field buys, at producers' prices in the input-output table. Only the proportions
          are used, and every field needs a row.
        config:
          meta:
            title_ja: 印刷インキの需要分野別生産者価格
            title_en: Output of printing ink by demand field
            statistic: 産業連関表
            publisher: 総務省
            role: share
            source_code: "312"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_ink_fields}}}
          - name: output_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: voc_ink_type_fields
        description: The demand fields in which each ink type is used.
        config:
          meta:
            title_ja: 印刷インキ種類別・需要分野別の使用の有無
            title_en: Demand fields of each ink type
            statistic: 印刷インキ工業連合会情報
            publisher: 印刷インキ工業連合会
            role: constant
            source_code: "312"
        columns:
          - {name: ink_type, data_type: text, config: {meta: {code_list: voc_ink_types}}}
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_ink_fields}}}

      - name: voc_ink_field_industries
        description: The industry that each demand field of printing ink belongs to.
        config:
          meta:
            title_ja: 印刷インキの需要分野と業種の対応
            title_en: Industry of each demand field of ink
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表312-1
            publisher: 環境省
            role: constant
            source_code: "312"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_ink_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}
