models:
  - name: voc_fountain_solution_emissions
    description: "{{ doc('voc_fountain_solution') }}"
    data_tests:
      - valid_amounts:
          name: voc_fountain_solution_has_its_factors
          arguments: {amounts: [emission_t]}
          config:
            meta: {likely_input: voc_fountain_solution_share or voc_fountain_solution_emission_factor lacks that year.}

unit_tests:
  - name: fountain_solution_is_a_share_of_all_use
    description: 1,000 t x 2 % x 75 %. FY2018 has no share.
    model: voc_fountain_solution_emissions
    given:
      - input: source('inputs', 'voc_printing_industry_use')
        rows: [{scenario: s, fiscal_year: 2017, use_t: 1000}, {scenario: s, fiscal_year: 2018, use_t: 1000}]
      - input: source('inputs', 'voc_fountain_solution_share')
        rows: [{scenario: s, fiscal_year: 2017, share_percent: 2}]
      - input: source('inputs', 'voc_fountain_solution_emission_factor')
        rows:
          - {scenario: s, fiscal_year: 2017, emission_percent: 75}
          - {scenario: s, fiscal_year: 2018, emission_percent: 75}
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "424", emission_t: 15}
        - {fiscal_year: 2018, source_code: "424", emission_t: null}
