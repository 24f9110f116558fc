models:
  - name: voc_leather_emissions
    description: "{{ doc('voc_leather') }}"

unit_tests:
  - name: notified_releases_displace_the_leather_report
    model: voc_leather_emissions
    given:
      - input: source('inputs', 'voc_leather_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2011, reported_t: 5, capture_percent: 25}
          - {scenario: s, fiscal_year: 2012, reported_t: 6, capture_percent: 25}
      - input: source('inputs', 'voc_leather_notified_releases')
        rows: [{scenario: s, fiscal_year: 2012, release_t: 0}]
    expect:
      rows:
        - {fiscal_year: 2011, source_code: "325", emission_t: 20, method: reported_scaled}
        - {fiscal_year: 2012, source_code: "325", emission_t: 0, method: reported}
