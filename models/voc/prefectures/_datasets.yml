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
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 配分率}}

      - name: voc_prefecture_factors
        description: >
          Factors that bend the FY2017 shares so that an earlier year gives its printed prefecture totals. A missing row
          is 1. Set them to 1 for a year whose own shares you load.
        config:
          meta:
            title_ja: 都道府県配分率の年度補正係数
            title_en: Prefecture factors of earlier years
            publisher: 環境省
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
