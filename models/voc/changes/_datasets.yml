sources:
  - name: inputs
    tables:
      - name: voc_large_change_threshold
        description: A source that rises or falls by this much from the year before is listed in `voc_large_changes`.
        config:
          meta:
            title_ja: 変動要因を確認する増減率の基準
            title_en: Change from which a source is screened
            publisher: 環境省
            role: constant
        columns:
          - name: threshold_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 増減率}}
