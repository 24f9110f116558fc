models:
  - name: voc_crude_oil_reports
    description: One row a year, with the reported tonnes and their capture rate.

  - name: voc_crude_oil_emissions
    description: "{{ doc('voc_crude_oil') }}"

unit_tests:
  - name: crude_oil_emits_its_own_scaled_report
    model: voc_crude_oil_emissions
    given:
      - input: ref('voc_scaled_plan_emissions')
        rows: [{source_code: "104", reported_t: 6, emission_t: 8}, {source_code: "203", reported_t: 3, emission_t: 4}]
    expect:
      rows: [{source_code: "203", emission_t: 4, basis: formula}]
