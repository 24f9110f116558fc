sources:
  - name: inputs
    tables:
      - name: voc_controls
        description: >
          What-if reductions of a source's emission in one prefecture. An empty industry means all of the source's
          industries; a row that names one takes its place there. It ships empty.
        config:
          meta:
            title_ja: VOC排出削減対策
            title_en: Emission controls
            publisher: 利用者
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, optional: true}}}
          - name: reduction_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 削減率}}
