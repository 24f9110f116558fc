sources:
  - name: inputs
    tables:
      - name: prtr_single_industry_sources
        description: The industry of each source whose whole release is filed under one.
        config:
          meta:
            title_ja: 排出源の業種
            title_en: Industry of a single-industry source
            publisher: 経済産業省・環境省
            needs: [prtr_source_substances]
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries, is_value: true}}}

      - name: prtr_quoted_source_releases
        description: >
          The total release of fuel evaporation and of rubber solvents, for a year whose inputs were never printed.
        config:
          meta:
            title_ja: 燃料・ゴム溶剤等の総排出量(公表値)
            title_en: Fuel and rubber releases as printed
            publisher: 経済産業省・環境省
            needs: [prtr_source_substances]
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 総排出量}}}
