models:
  - name: voc_blowing_agent_reports
    description: One row a year, with the emitted part of the use and its capture rate.

  - name: voc_blowing_agent_emissions
    description: "{{ doc('voc_blowing_agent') }}"

unit_tests:
  - name: blowing_agent_use_is_emitted_by_its_factor
    description: FY2016 has no factors, so its use stays as a null.
    model: voc_blowing_agent_reports
    given:
      - input: source('inputs', 'voc_blowing_agent_use')
        rows: [{scenario: s, fiscal_year: 2017, use_t: 40}, {scenario: s, fiscal_year: 2016, use_t: 40}]
      - input: source('inputs', 'voc_blowing_agent_factors')
        rows: [{scenario: s, fiscal_year: 2017, emission_percent: 75, capture_percent: 50}]
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "421", reported_t: 30, capture_percent: 50}
        - {fiscal_year: 2016, source_code: "421", reported_t: null, capture_percent: null}

  - name: blowing_agent_emits_its_own_scaled_report
    model: voc_blowing_agent_emissions
    given:
      - input: ref('voc_scaled_plan_emissions')
        rows: [{source_code: "421", reported_t: 30, emission_t: 60}, {source_code: "104", reported_t: 6, emission_t: 8}]
    expect:
      rows: [{source_code: "421", emission_t: 60, basis: formula}]
