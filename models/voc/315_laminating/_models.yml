models:
  - name: voc_laminating_emissions
    description: "{{ doc('voc_laminating') }}"

unit_tests:
  - name: laminating_emits_its_own_regression
    model: voc_laminating_emissions
    given:
      - input: ref('voc_regression_emissions')
        rows: [{source_code: "315", emission_t: 20}, {source_code: "324", emission_t: 10}]
    expect:
      rows: [{source_code: "315", emission_t: 20, basis: formula}]
