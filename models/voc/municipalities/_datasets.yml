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
