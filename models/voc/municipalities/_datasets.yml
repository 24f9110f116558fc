sources:
  - name: inputs
    tables:
      - name: municipal_indicators
        description: >
          Statistics by municipality, such as population and employees. A prefecture whose municipalities have rows is
          split among them, so give all of its municipalities, and a city or its wards but not both. A missing row is
          zero. It ships empty.
        config:
          meta:
            title_ja: 市区町村別の配分指標
            title_en: Indicators by municipality
            publisher: 統計センター
            role: share
            statistic: SSDSE-市区町村
        columns:
          - name: municipality_code
            data_type: text
            description: The five-digit JIS code, whose first two digits are the prefecture.
            config: {meta: {code_list: municipalities}}
          - {name: indicator_code, data_type: text, config: {meta: {code_list: municipal_indicators}}}
          - name: indicator_amount
            data_type: double precision
            description: In any unit, the same for all rows of an indicator. Only the proportions are used.
            config: {meta: {unit: amount, min: 0, title_ja: 配分指標の値}}

      - name: voc_municipal_indicator_choices
        description: >
          The indicator that splits each industry among municipalities, and a second one to show beside it. The row with
          an empty industry serves where an industry has no row, or its indicators are not loaded. The shipped choices
          are model-labelled; load your own in their place.
        config:
          meta:
            title_ja: 市区町村への配分に使用する指標
            title_en: Indicators that split each industry by municipality
            publisher: 利用者
            role: constant
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, optional: true}}}
          - {name: indicator_code, data_type: text, config: {meta: {code_list: municipal_indicators, is_value: true}}}
          - name: alternative_code
            data_type: text
            config: {meta: {code_list: municipal_indicators, is_value: true, optional: true, title_ja: 比較用の指標}}
