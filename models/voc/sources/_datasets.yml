sources:
  - name: inputs
    tables:
      - name: voc_quoted_emissions
        description: >
          A source's emission by substance, mixtures not decomposed, for the years in which its formula lacks inputs. An
          empty substance is split by `voc_source_substances`. A source that has no model can be loaded here.
        config:
          meta:
            title_ja: 発生源品目別・物質別VOC排出量(公表値)
            title_en: Emissions by substance as printed
            statistic: 揮発性有機化合物(VOC)排出インベントリ 第6章
            publisher: 環境省
            role: activity
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances, optional: true}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_quoted_industry_emissions
        description: >
          A source's emission by industry, for the years in which the statistics behind that split were never printed.
          Only the proportions are used, since the substances give the total; sterilants (422) alone take the tonnes.
        config:
          meta:
            title_ja: 発生源品目別・業種別VOC排出量(公表値)
            title_en: Emissions by industry as printed
            statistic: 揮発性有機化合物(VOC)排出インベントリ 第6章
            publisher: 環境省
            role: share
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_source_industries
        description: The industries that a source is filed under, where its formula does not split it by industry.
        config:
          meta:
            title_ja: 発生源品目の業種配分
            title_en: Industries of each source
            statistic: 揮発性有機化合物(VOC)排出インベントリ 第6章
            publisher: 環境省
            role: share
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: voc_source_substances
        description: The substances that a source is filed under, where its formula does not split it by substance.
        config:
          meta:
            title_ja: 発生源品目の物質配分
            title_en: Substances of each source
            statistic: 揮発性有機化合物(VOC)排出インベントリ 第6章
            publisher: 環境省
            role: share
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: voc_regression_air_releases
        description: >
          PRTR releases to air of plastic products manufacturing, notified plus below-threshold, in tonnes. The report
          does not print them, so this ships empty; a year that is loaded gets the regressions of sources 315 and 324.
        config:
          meta:
            title_ja: プラスチック製品製造業のPRTR大気排出量(届出+すそ切り以下)
            title_en: PRTR air releases of plastic products manufacturing
            statistic: PRTR(届出+すそ切り以下)の大気排出量
            publisher: 経済産業省・環境省
            role: activity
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
            statistic: 揮発性有機化合物(VOC)排出インベントリ 図315-1、図324-1
            publisher: 環境省
            role: factor
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_regression_sources}}}
          - {name: quadratic_per_t, data_type: double precision, config: {meta: {unit: per_t, min: 0, title_ja: 2次の係数}}}
          - name: linear_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, title_ja: 1次の係数}}
