models:
  - name: voc_marking_emissions
    description: "{{ doc('voc_marking') }}"

unit_tests:
  - name: marking_is_a_share_of_the_steel_emission
    model: voc_marking_emissions
    given:
      - input: source('inputs', 'voc_marking_steel_emissions')
        rows: [{scenario: s, fiscal_year: 2017, emission_t: 2000}]
      - input: source('inputs', 'voc_marking_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, share_percent: 1.5}
          - {scenario: s, fiscal_year: 2017, substance_code: b, share_percent: 1.25}
    expect:
      rows:
        - {source_code: "328", substance_code: a, emission_t: 30}
        - {source_code: "328", substance_code: b, emission_t: 25}
