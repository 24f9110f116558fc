models:
  - name: voc_sterilant_emissions
    description: "{{ doc('voc_sterilants') }}"

unit_tests:
  - name: sterilants_emit_their_quoted_industries
    description: Source 316 is not theirs, and FY2018 has a total of its own.
    model: voc_sterilant_emissions
    given:
      - input: source('inputs', 'voc_quoted_industry_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "422", industry_code: "17", emission_t: 5}
          - {scenario: s, fiscal_year: 2017, source_code: "422", industry_code: "90", emission_t: 3}
          - {scenario: s, fiscal_year: 2017, source_code: "316", industry_code: "90", emission_t: 9}
          - {scenario: s, fiscal_year: 2018, source_code: "422", industry_code: "17", emission_t: 5}
      - input: source('inputs', 'voc_quoted_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "316", emission_t: 9}
          - {scenario: s, fiscal_year: 2018, source_code: "422", emission_t: 6}
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "422", industry_code: "17", emission_t: 5, method: quoted}
        - {fiscal_year: 2017, source_code: "422", industry_code: "90", emission_t: 3, method: quoted}
        - {fiscal_year: 2018, source_code: "422", industry_code: null, emission_t: 6, method: quoted}
