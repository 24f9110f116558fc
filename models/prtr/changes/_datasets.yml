sources:
  - name: inputs
    tables:
      - name: prtr_large_change_threshold
        description: >
          The change from the year before that counts as large, and the total release up to which none does. It moves no
          release, only the rows of `prtr_large_changes`.
        config:
          meta:
            title_ja: 増減理由を検討する基準
            title_en: Threshold of a large change
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - name: threshold_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, title_ja: 対前年比の増減}}
          - name: small_release_t
            data_type: double precision
            config: {meta: {unit: t, min: 0, title_ja: 除外する総排出量の上限}}
