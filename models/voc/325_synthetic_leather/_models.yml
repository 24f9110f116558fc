models:
  - name: voc_leather_reports
    description: One row for each year that has a report and no notified release, with the tonnes and their capture rate.

  - name: voc_leather_emissions
    description: "{{ doc('voc_leather') }}"

unit_tests:
  - name: notified_releases_displace_the_leather_report
    model: voc_leather_reports
    given:
      - input: source('inputs', 'voc_leather_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2011, reported_t: 5, capture_percent: 25}
          - {scenario: s, fiscal_year: 2012, reported_t: 6, capture_percent: 25}
      - input: source('inputs', 'voc_leather_notified_releases')
        rows: [{scenario: s, fiscal_year: 2012, release_t: 0}]
    expect:
      rows: [{fiscal_year: 2011, source_code: "325", reported_t: 5, capture_percent: 25}]

  - name: leather_emits_the_notified_or_the_scaled_tonnes
    model: voc_leather_emissions
    given:
      - input: source('inputs', 'voc_leather_notified_releases')
        rows: [{scenario: s, fiscal_year: 2012, release_t: 7}]
      - input: ref('voc_scaled_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2011, source_code: "325", emission_t: 20}
          - {scenario: s, fiscal_year: 2011, source_code: "322", emission_t: 9}
    expect:
      rows: [{fiscal_year: 2012, source_code: "325", emission_t: 7}, {fiscal_year: 2011, source_code: "325", emission_t: 20}]
