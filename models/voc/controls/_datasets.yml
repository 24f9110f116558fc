sources:
  - name: inputs
    tables:
      - name: voc_controls
        description: >
          What-if reductions of a source's emission in one prefecture. An empty industry or substance means all of them.
          One row applies to each tonne: that for its industry and substance, else for its substance, else for its
          industry, else for neither. It ships empty.
        config:
          meta:
            title_ja: VOC排出削減対策
            title_en: Emission controls
            publisher: 利用者
            role: factor
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, optional: true}}}
          - name: substance_code
            data_type: text
            description: As `voc_by_substance` has it, after mixed solvents are decomposed.
            config: {meta: {code_list: voc_substances, optional: true}}
          - name: reduction_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, is_main: true, title_ja: 削減率}}
          - name: substitute_code
            data_type: text
            description: The substance or mixed solvent that is emitted in place of what is removed.
            config: {meta: {code_list: voc_substances, is_value: true, optional: true, title_ja: 代替物質}}
          - name: substitute_t_per_t
            data_type: double precision
            description: Tonnes of the substitute that are emitted for each tonne removed; 1 if empty.
            config: {meta: {unit: t_per_t, min: 0, optional: true, title_ja: 代替物質の排出量比}}
