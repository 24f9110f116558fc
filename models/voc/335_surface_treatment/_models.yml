models:
  - name: voc_surface_treatment_emissions
    description: "{{ doc('voc_surface_treatment') }}"

unit_tests:
  - name: surface_treatment_emits_a_share_of_use
    description: 47 % of 200 t. A year without a factor keeps its row, for a test to name.
    model: voc_surface_treatment_emissions
    given:
      - input: source('inputs', 'voc_surface_treatment_use')
        rows:
          - {scenario: s, fiscal_year: 2016, substance_code: a, use_t: 200}
          - {scenario: s, fiscal_year: 2017, substance_code: a, use_t: 200}
      - input: source('inputs', 'voc_surface_treatment_emission_factor')
        rows: [{scenario: s, fiscal_year: 2016, factor_percent: 47}]
    expect:
      rows:
        - {fiscal_year: 2016, source_code: "335", substance_code: a, emission_t: 94}
        - {fiscal_year: 2017, source_code: "335", substance_code: a, emission_t: null}
