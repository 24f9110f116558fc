sources:
  - name: inputs
    tables:
      - name: voc_converting_plan_emissions
        description: >
          What the dyeing association reports by substance, before scaling. The report does not print it, so this ships
          empty.
        config:
          meta:
            title_ja: コンバーティング溶剤のVOC排出量(自主行動計画)
            title_en: Emissions reported by dyeing works
            statistic: 日本染色協会の自主行動計画
            publisher: 日本染色協会
            role: activity
            source_code: "323"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}

      - name: voc_converting_capture_rates
        description: The part of the country's emission that the dyeing association's plan covers.
        config:
          meta:
            title_ja: 日本染色協会の自主行動計画の捕捉率
            title_en: Capture rate of the dyeing association's plan
            statistic: 日本染色協会の自主行動計画
            publisher: 日本染色協会
            role: factor
            source_code: "323"
        columns:
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}
