sources:
  - name: inputs
    tables:
      - name: sewage_measured_rates
        description: >
          The share of a substance's inflow that surveys of plants found in each medium. With errors of measurement, one
          share or their sum can exceed 100 %. An empty medium is zero.
        config:
          meta:
            title_ja: 実測による媒体別移行率
            title_en: Measured transfer rates
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: water_percent, data_type: double precision, config: {meta: {unit: percent, min: 0, title_ja: 放流水}}}
          - name: air_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, optional: true, title_ja: 大気}}
          - name: ash_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, optional: true, title_ja: 焼却灰}}

      - name: sewage_substance_properties
        description: The properties from which rates are estimated for a substance that has no measured ones.
        config:
          meta:
            title_ja: 対象化学物質の物性値
            title_en: Properties of substances
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: octanol_water_ratio
            data_type: double precision
            description: The partition coefficient Pow itself, not its logarithm.
            config: {meta: {unit: ratio, min: 0, title_ja: オクタノール/水分配係数}}
          - name: henry_ratio
            data_type: double precision
            description: The dimensionless Henry constant. Empty means that nothing evaporates.
            config: {meta: {unit: ratio, min: 0, optional: true, title_ja: 無次元化したヘンリー定数}}

      - name: sewage_rate_coefficients
        description: The constants of the formulas that estimate the rates to air and to sludge.
        config:
          meta:
            title_ja: 簡易推計式の係数
            title_en: Coefficients of the rate formulas
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: constant
        columns:
          - name: air_ceiling_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 大気への移行率の上限}}
          - name: air_coefficient
            data_type: double precision
            config: {meta: {unit: coefficient, min: 0, title_ja: ヘンリー定数の係数}}
          - name: air_exponent
            data_type: double precision
            config: {meta: {unit: exponent, min: 0, max: 10, title_ja: ヘンリー定数の指数}}
          - name: sludge_coefficient
            data_type: double precision
            config: {meta: {unit: coefficient, min: 0, title_ja: 分配係数の係数}}

      - name: sewage_simulated_rates
        description: >
          Rates from a simulation of activated-sludge treatment, where they differ from the formula's by 10 % or more.
          An empty medium keeps the formula's rate.
        config:
          meta:
            title_ja: 挙動シミュレーションによる媒体別移行率
            title_en: Simulated transfer rates
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: air_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, optional: true, title_ja: 大気}}
          - name: sludge_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, optional: true, title_ja: 汚泥}}

      - name: sewage_biodegradation_tests
        description: >
          The share of a substance that biodegrades. Tests can give less than 0 or more than 100 %. It corrects
          estimated rates, and neither measured nor quoted ones.
        config:
          meta:
            title_ja: 生分解度
            title_en: Biodegradation
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)、化学物質の初期リスク評価書、化学物質の環境リスク評価
            publisher: 国土交通省・環境省・製品評価技術基盤機構
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: risk_assessment_percent
            data_type: double precision
            description: From a risk assessment. Empty where there is none, or the report rejects it as unreliable.
            config: {meta: {unit: percent, min: -100, max: 200, optional: true, title_ja: 初期評価書等の生分解度}}
          - name: guideline_high_percent
            data_type: double precision
            description: The highest value in the sewerage guideline.
            config: {meta: {unit: percent, min: -100, max: 200, optional: true, title_ja: ガイドラインの生分解度(上限)}}

      - name: sewage_quoted_rates
        description: Rates as printed, read only for a substance that has no measurement, properties or simulation.
        config:
          meta:
            title_ja: 媒体別移行率(公表値)
            title_en: Transfer rates as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: air_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 大気}}
          - name: water_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 公共用水域}}
          - {name: rate_method, data_type: text, config: {meta: {code_list: sewage_rate_methods, is_value: true}}}
