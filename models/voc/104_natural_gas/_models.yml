models:
  - name: voc_natural_gas_reports
    description: One row a year, with the reported tonnes and their capture rate.

  - name: voc_natural_gas_emissions
    description: "{{ doc('voc_natural_gas') }}"

unit_tests:
  - name: natural_gas_emits_its_own_scaled_report
    model: voc_natural_gas_emissions
    given:
      - input: ref('voc_scaled_plan_emissions')
        rows: [{source_code: "104", reported_t: 6, emission_t: 8}, {source_code: "203", reported_t: 3, emission_t: 4}]
    expect:
      rows: [{source_code: "104", emission_t: 8, basis: formula}]
