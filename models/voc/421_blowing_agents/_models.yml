models:
  - name: voc_blowing_agent_emissions
    description: "{{ doc('voc_blowing_agent') }}"

unit_tests:
  - name: blowing_agent_use_is_emitted_by_its_factor
    description: 40 t x 75 % / 50 %. FY2016 has no factors, so its use stays as a null.
    model: voc_blowing_agent_emissions
    given:
      - input: source('inputs', 'voc_blowing_agent_use')
        rows: [{scenario: s, fiscal_year: 2017, use_t: 40}, {scenario: s, fiscal_year: 2016, use_t: 40}]
      - input: source('inputs', 'voc_blowing_agent_factors')
        rows: [{scenario: s, fiscal_year: 2017, emission_percent: 75, capture_percent: 50}]
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "421", emission_t: 60}
        - {fiscal_year: 2016, source_code: "421", emission_t: null}
