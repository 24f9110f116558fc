sources:
  - name: inputs
    tables:
      - name: voc_prefecture_industry_shares
        description: >
          Each prefecture's share of an industry's emission, from an indicator such as reported releases or shipments.
          The report prints those of FY2017 only; earlier years bend them by `voc_prefecture_factors`.
        config:
          meta:
            title_ja: 業種別の都道府県配分率
            title_en: Prefecture shares by industry
            publisher: 環境省
            role: share
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 配分率, share_among: prefecture_code}}

      - name: voc_prefecture_factors
        description: >
          Factors that bend the FY2017 shares so that an earlier year gives its printed prefecture totals. A missing row
          is 1. Set them to 1 for a year whose own shares you load. They do not bend `voc_prefecture_indicators`.
        config:
          meta:
            title_ja: 都道府県配分率の年度補正係数
            title_en: Prefecture factors of earlier years
            publisher: 環境省
            role: share
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: factor_ratio, data_type: double precision, config: {meta: {unit: ratio, min: 0, title_ja: 補正係数}}}

      - name: voc_prefecture_indicators
        description: >
          A statistic by prefecture that shares out an industry's emission, such as liquor production for beverages.
          For an industry that has rows, it replaces the printed shares and the fitted factors, and a prefecture
          without a row gets nothing. It ships empty.
        config:
          meta:
            title_ja: 都道府県への配分指標
            title_en: Indicators by prefecture and industry
            publisher: 利用者
            role: share
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: indicator_amount
            data_type: double precision
            description: In any unit, the same for all rows of an industry. Only the proportions are used.
            config: {meta: {unit: amount, min: 0, title_ja: 配分指標の値}}

      - name: voc_prefecture_indicator_kinds
        description: >
          The indicator by which the report splits each industry among the prefectures. An industry with one of the two
          kinds of reported releases follows `voc_prtr_reported_releases`. The other kinds name the statistic to load
          as `voc_prefecture_indicators`.
        config:
          meta:
            title_ja: 都道府県別の配分に使用する指標
            title_en: Indicator that splits each industry
            publisher: 環境省
            role: constant
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: indicator_kind, data_type: text, config: {meta: {code_list: voc_indicator_kinds, is_value: true}}}

      - name: voc_below_threshold_cutoff
        description: >
          An industry's below-threshold releases are added to its reported ones where they exceed this share of both
          together.
        config:
          meta:
            title_ja: すそ切り以下排出量を配分指標に加える基準
            title_en: Share above which below-threshold releases count
            publisher: 環境省
            role: constant
        columns:
          - name: cutoff_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: すそ切り以下の割合}}
