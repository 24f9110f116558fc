sources:
  - name: inputs
    tables:
      - name: voc_refining_capacity
        description: Atmospheric distillation capacity, in barrels per stream day, and how much of it was used.
        config:
          meta:
            title_ja: 常圧蒸留装置能力と稼働率
            title_en: Refining capacity and utilisation
            statistic: 原油バランス・データ
            publisher: 石油連盟
            role: activity
            source_code: "411"
        columns:
          - {name: capacity_bpsd, data_type: double precision, config: {meta: {unit: bpsd, min: 0, title_ja: 常圧蒸留装置能力}}}
          - name: utilisation_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 稼働率}}

      - name: voc_refining_leakage
        description: What leaks in a day from 100,000 barrels of daily throughput, and the days of a year.
        config:
          meta:
            title_ja: 原油精製時の排出係数
            title_en: Leakage factor of refineries
            statistic: 大気汚染物質排出量グリッドデータ整備業務報告書
            publisher: 計量計画研究所
            role: factor
            source_code: "411"
        columns:
          - name: leakage_kg_per_day_per_100k_bpsd
            data_type: double precision
            config: {meta: {unit: kg_per_day_per_100k_bpsd, min: 0, title_ja: 排出係数}}
          - name: operating_days
            data_type: double precision
            config: {meta: {unit: days, min: 0, max: 366, title_ja: 年間日数}}
