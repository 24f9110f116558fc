sources:
  - name: inputs
    tables:
      - name: voc_wood_preservative_use
        description: Solvent in the wood preservatives that a prefecture's sawmills use.
        config:
          meta:
            title_ja: 木材防腐剤の溶剤使用量
            title_en: Solvent used in wood preservatives
            publisher: example
            role: activity
            source_code: "901"
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}
      - name: voc_wood_preservative_release_rate
        description: The share of that solvent which reaches the air.
        config:
          meta:
            title_ja: 木材防腐剤の大気排出率
            title_en: Release rate of wood preservatives
            publisher: example
            role: factor
            source_code: "901"
        columns:
          - name: release_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 大気排出率}}
