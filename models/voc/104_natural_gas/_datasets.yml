sources:
  - name: inputs
    tables:
      - name: voc_natural_gas_plan_emissions
        description: >
          The part of the Japan Natural Gas Association's report that is from glycol regenerators and venting during
          works, and the association's share of the country's production.
        config:
          meta:
            title_ja: 天然ガスの製造に係るVOC排出量(自主行動計画)
            title_en: Emissions reported for natural gas production
            statistic: 天然ガス鉱業会の自主行動計画
            publisher: 天然ガス鉱業会
            role: activity
            source_code: "104"
        columns:
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}
