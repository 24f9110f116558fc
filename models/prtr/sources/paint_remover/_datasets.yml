sources:
  - name: inputs
    tables:
      - name: prtr_remover_demand
        description: Domestic demand for a solvent as paint remover.
        config:
          meta:
            title_ja: 剥離剤としての国内需要量
            title_en: Demand for paint remover
            statistic: 塩素系炭化水素類の用途別国内需要量
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: paint_remover
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: demand_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 需要量}}}
