sources:
  - name: inputs
    tables:
      - name: prtr_adhesive_shipments
        description: Adhesives shipped in the calendar year. A missing row is zero.
        config:
          meta:
            title_ja: 需要分野別・接着剤種類別の全国出荷量
            title_en: Adhesive shipments
            statistic: 接着剤実態調査報告書
            publisher: 日本接着剤工業会
            role: activity
            source_code: adhesives
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_adhesive_fields}}}
          - {name: adhesive_type, data_type: text, config: {meta: {code_list: prtr_adhesive_types}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: prtr_adhesive_contents
        description: >
          All solvents together, as a share of an adhesive's weight. A missing row is zero, but a field with shipments
          needs at least one row.
        config:
          meta:
            title_ja: 接着剤の溶剤含有率
            title_en: Solvent content of adhesives
            statistic: 日本接着剤工業会の調査
            publisher: 日本接着剤工業会
            role: factor
            source_code: adhesives
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_adhesive_fields}}}
          - {name: adhesive_type, data_type: text, config: {meta: {code_list: prtr_adhesive_types}}}
          - name: solvent_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 溶剤合計の含有率}}

      - name: prtr_adhesive_solvent_use
        description: Solvents that makers put into adhesives. Only their proportions are used.
        config:
          meta:
            title_ja: 接着剤の溶剤の物質別使用量
            title_en: Solvents used in adhesives
            statistic: 接着剤に使用された溶剤とその使用量
            publisher: 日本接着剤工業会
            role: share
            source_code: adhesives
        columns:
          - {name: solvent_code, data_type: text, config: {meta: {code_list: prtr_solvents}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: prtr_adhesive_purchases
        description: >
          Adhesives bought by each item of the input-output table. `field_code` is given where purchases split that
          demand field, and is empty for the items of fields that are quoted or left out.
        config:
          meta:
            title_ja: 産業連関表の接着剤の生産者価格
            title_en: Purchases of adhesives
            statistic: 産業連関表
            publisher: 総務省
            role: share
            source_code: adhesives
        columns:
          - {name: io_item_code, data_type: text, config: {meta: {code_list: prtr_io_items}}}
          - name: field_code
            data_type: text
            config: {meta: {code_list: prtr_adhesive_fields, is_value: true, optional: true}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}
          - name: purchases_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: prtr_adhesive_quoted_shares
        description: >
          Each item's share of a demand field, where the report divides an item between fields by a rule that it does
          not print. Read for the fields that have no item in `prtr_adhesive_purchases`.
        config:
          meta:
            title_ja: 接着剤の業種への配分比率(公表値)
            title_en: Shares of adhesive fields as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: share
            source_code: adhesives
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_adhesive_fields}}}
          - {name: io_item_code, data_type: text, config: {meta: {code_list: prtr_io_items}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 配分比率}}

      - name: prtr_adhesive_sole_industries
        description: The industry that takes the whole of a demand field that has neither purchases nor quoted shares.
        config:
          meta:
            title_ja: 単一の業種に対応する接着剤の需要分野
            title_en: Adhesive fields with one industry
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: adhesives
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_adhesive_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}

      - name: prtr_adhesive_excluded_fields
        description: Demand fields that are left out of the estimate.
        config:
          meta:
            title_ja: 推計対象外の接着剤の需要分野
            title_en: Adhesive fields not estimated
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: adhesives
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_adhesive_fields}}}

      - name: prtr_tape_surveyed_releases
        description: >
          Solvents released in making pressure-sensitive tape and sheet, by the makers who answered the survey.
        config:
          meta:
            title_ja: 粘着テープ・シートのVOC排出量(補正前)
            title_en: Surveyed releases of tape makers
            statistic: 日本粘着テープ工業会の調査結果報告
            publisher: 日本粘着テープ工業会
            role: activity
            source_code: adhesives
        columns:
          - {name: solvent_code, data_type: text, config: {meta: {code_list: prtr_solvents}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: prtr_tape_survey_coverage
        description: The surveyed makers' share of national production. The report gives it as about 2/3.
        config:
          meta:
            title_ja: 粘着テープの調査の捕捉率
            title_en: Coverage of the tape survey
            statistic: 日本粘着テープ工業会の調査結果報告
            publisher: 日本粘着テープ工業会
            role: factor
            source_code: adhesives
        columns:
          - name: coverage_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 捕捉率}}

      - name: prtr_tape_shipments
        description: >
          Tape and sheet shipped, with the industry that makes each type. A type without one is split by
          `prtr_tape_like_types`.
        config:
          meta:
            title_ja: 粘着テープ・シート類の出荷量
            title_en: Tape shipments
            statistic: 粘着テープ・シート類出荷実績
            publisher: 日本粘着テープ工業会
            role: share
            source_code: adhesives
        columns:
          - {name: tape_type, data_type: text, config: {meta: {code_list: prtr_tape_types}}}
          - name: industry_code
            data_type: text
            config: {meta: {code_list: prtr_industries, is_value: true, optional: true}}
          - {name: shipments_m2, data_type: double precision, config: {meta: {unit: m2, min: 0, title_ja: 出荷量}}}

      - name: prtr_tape_like_types
        description: For a tape that several industries make, the types whose shipments split it between them.
        config:
          meta:
            title_ja: 業種への配分に用いるテープ種類
            title_en: Tape types that split another
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: adhesives
        columns:
          - {name: tape_type, data_type: text, config: {meta: {code_list: prtr_tape_types, title_ja: テープ種類}}}
          - {name: like_tape_type, data_type: text, config: {meta: {code_list: prtr_tape_types, title_ja: 代用するテープ種類}}}
