models:
  - name: voc_crude_oil_emissions
    description: "{{ doc('voc_crude_oil') }}"

unit_tests:
  - name: crude_oil_is_divided_by_its_capture_rate
    description: A rate of 100 % leaves the report as it is. Only zero tonnes may have a rate of 0.
    model: voc_crude_oil_emissions
    given:
      - input: source('inputs', 'voc_crude_oil_plan_emissions')
        rows:
          - {reported_t: 6, capture_percent: 75}
          - {reported_t: 7, capture_percent: 100}
          - {reported_t: 0, capture_percent: 0}
          - {reported_t: 5, capture_percent: 0}
    expect:
      rows:
        - {source_code: "203", emission_t: 8, method: reported_scaled}
        - {source_code: "203", emission_t: 7, method: reported}
        - {source_code: "203", emission_t: 0, method: reported_scaled}
        - {source_code: "203", emission_t: null, method: reported_scaled}
