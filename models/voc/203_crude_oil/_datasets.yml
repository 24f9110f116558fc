sources:
  - name: inputs
    tables:
      - name: voc_crude_oil_plan_emissions
        description: >
          The part of the Japan Natural Gas Association's report that is from crude oil tanks and loading, and the
          association's share of the country's production.
        config:
          meta:
            title_ja: 原油の貯蔵・出荷に係るVOC排出量(自主行動計画)
            title_en: Emissions reported for crude oil at oil fields
            statistic: 天然ガス鉱業会調べ
            publisher: 天然ガス鉱業会
            role: activity
            source_code: "203"
        columns:
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}
