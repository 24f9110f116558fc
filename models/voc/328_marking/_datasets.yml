sources:
  - name: inputs
    tables:
      - name: voc_marking_steel_emissions
        description: >
          All VOC that the steel federation reports under its voluntary action plan, of which marking is a part.
        config:
          meta:
            title_ja: 日本鉄鋼連盟の自主行動計画における排出量
            title_en: Emissions reported by the steel federation
            statistic: 日本鉄鋼連盟の自主行動計画
            publisher: 日本鉄鋼連盟
            role: activity
            source_code: "328"
        columns:
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_marking_shares
        description: The share of the federation's whole emission that is this substance from marking agents.
        config:
          meta:
            title_ja: マーキング剤の寄与率
            title_en: Shares of marking agents
            statistic: 日本鉄鋼連盟の自主行動計画
            publisher: 日本鉄鋼連盟
            role: factor
            source_code: "328"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 寄与率}}
