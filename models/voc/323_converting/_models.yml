models:
  - name: voc_converting_emissions
    description: "{{ doc('voc_converting') }}"

unit_tests:
  - name: converting_reports_take_the_rate_of_their_year
    description: FY2016 has a rate but no report, and so no row. FY2015 has a report but no rate.
    model: voc_converting_emissions
    given:
      - input: source('inputs', 'voc_converting_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, reported_t: 5}
          - {scenario: s, fiscal_year: 2015, substance_code: a, reported_t: 6}
      - input: source('inputs', 'voc_converting_capture_rates')
        rows: [{scenario: s, fiscal_year: 2017, capture_percent: 50}, {scenario: s, fiscal_year: 2016, capture_percent: 25}]
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "323", substance_code: a, emission_t: 10}
        - {fiscal_year: 2015, source_code: "323", substance_code: a, emission_t: null}
