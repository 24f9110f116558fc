sources:
  - name: inputs
    tables:
      - name: voc_regression_air_releases
        description: >
          PRTR releases to air of plastic products manufacturing, notified plus below-threshold, in tonnes. The report
          does not print them, so this ships empty; a year that is loaded gets the regressions of sources 315 and 324.
        config:
          meta:
            title_ja: プラスチック製品製造業のPRTR大気排出量(届出+すそ切り以下)
            title_en: PRTR air releases of plastic products manufacturing
            publisher: 経済産業省・環境省
        columns:
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 大気排出量}}}

      - name: voc_regression_coefficients
        description: >
          Each source's regression on `voc_regression_air_releases`, in tonnes. FY2000 has no row: its printed results
          do not follow the regressions.
        config:
          meta:
            title_ja: ラミネート用接着剤・コーティング溶剤の推計式の係数
            title_en: Regression coefficients of laminating and coating
            publisher: 環境省
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_regression_sources}}}
          - {name: quadratic_per_t, data_type: double precision, config: {meta: {unit: per_t, min: 0, title_ja: 2次の係数}}}
          - name: linear_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, title_ja: 1次の係数}}
