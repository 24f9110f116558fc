sources:
  - name: inputs
    tables:
      - name: prtr_single_industry_sources
        description: The industry of each source whose whole release is filed under one.
        config:
          meta:
            title_ja: 排出源の業種
            title_en: Industry of a single-industry source
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}
