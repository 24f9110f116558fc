sources:
  - name: inputs
    tables:
      - name: voc_surface_treatment_use
        description: >
          Solvent sold for flux, etchants and resists. Surveyed for FY2000 and FY2005; later years repeat FY2005.
        config:
          meta:
            title_ja: 表面処理剤(フラックス等)の使用量
            title_en: Use of surface treatment agents
            statistic: 有機溶剤の国内出荷量に係る調査
            publisher: 環境省
            role: activity
            source_code: "335"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_surface_treatment_emission_factor
        description: The share of use that goes to air, from 110 reports under Tokyo's environmental ordinance.
        config:
          meta:
            title_ja: 表面処理剤の大気排出係数
            title_en: Emission factor of surface treatment agents
            statistic: 環境確保条例(東京都)の報告データ
            publisher: 東京都
            role: factor
            source_code: "335"
        columns:
          - name: factor_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
