sources:
  - name: inputs
    tables:
      - name: voc_rubber_plan_emissions
        description: What the rubber association reports for all substances together, and its capture rate.
        config:
          meta:
            title_ja: ゴム溶剤のVOC排出量(自主行動計画)
            title_en: Emissions reported by rubber makers
            statistic: 日本ゴム工業会の自主行動計画
            publisher: 日本ゴム工業会
            role: activity
            source_code: "322"
        columns:
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}

      - name: voc_rubber_solvent_use
        description: >
          Solvent used by product and substance in the survey of FY1983. Only the proportions reach the result.
        config:
          meta:
            title_ja: ゴム製品の種類別・物質別VOC使用量
            title_en: Solvent use by rubber product
            statistic: ゴム工業における有機溶剤の使用実態調査結果
            publisher: 日本ゴム工業会
            role: share
            source_code: "322"
        columns:
          - {name: product_code, data_type: text, config: {meta: {code_list: voc_rubber_products}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_rubber_product_balances
        description: Solvent used and emitted by product in the same survey. Their ratio is the emission factor.
        config:
          meta:
            title_ja: ゴム製品の種類別VOC使用量・排出量
            title_en: Solvent use and emission by rubber product
            statistic: ゴム工業における有機溶剤の使用実態調査結果
            publisher: 日本ゴム工業会
            role: share
            source_code: "322"
        columns:
          - {name: product_code, data_type: text, config: {meta: {code_list: voc_rubber_products}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}
