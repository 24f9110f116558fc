models:
  - name: voc_chemicals_reports
    description: One row per association and substance, with the reported tonnes and those of the whole country.
    data_tests:
      - valid_amounts:
          name: voc_every_chemicals_report_has_a_capture_rate
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: voc_chemicals_capture_rates is 0 or absent for that association.}}

  - name: voc_chemicals_relabelled_emissions
    description: >
      One row per substance and the code that it is published under, with the tonnes that move. They are part of
      `voc_chemicals_emissions`, which keeps the associations' own codes.

  - name: voc_chemicals_emissions
    description: "{{ doc('voc_chemicals') }}"

unit_tests:
  - name: each_association_takes_its_own_capture_rate
    description: The ink makers have a rate only in another year, so their tonnes stay as a null.
    model: voc_chemicals_reports
    given:
      - input: source('inputs', 'voc_chemicals_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paint, substance_code: a, reported_t: 30}
          - {scenario: s, fiscal_year: 2017, association_code: ink, substance_code: a, reported_t: 9}
      - input: source('inputs', 'voc_chemicals_capture_rates')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paint, capture_percent: 75}
          - {scenario: s, fiscal_year: 2016, association_code: ink, capture_percent: 90}
    expect:
      rows:
        - {association_code: paint, emission_t: 40}
        - {association_code: ink, emission_t: null}

  - name: chemicals_sum_associations_and_add_cellophane
    model: voc_chemicals_emissions
    given:
      - input: ref('voc_chemicals_reports')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paint, substance_code: a, emission_t: 40}
          - {scenario: s, fiscal_year: 2017, association_code: ink, substance_code: a, emission_t: 10}
      - input: source('inputs', 'voc_chemicals_notified_releases')
        rows: [{scenario: s, fiscal_year: 2017, industry_code: "15", substance_code: a, release_t: 7}]
    expect:
      rows:
        - {source_code: "101", industry_code: null, substance_code: a, emission_t: 50, method: reported_scaled}
        - {source_code: "101", industry_code: "15", substance_code: a, emission_t: 7, method: reported}

  - name: only_the_labelled_association_is_relabelled
    model: voc_chemicals_relabelled_emissions
    given:
      - input: ref('voc_chemicals_reports')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: jcia, substance_code: a, emission_t: 40}
          - {scenario: s, fiscal_year: 2017, association_code: jcia, substance_code: c, emission_t: 5}
          - {scenario: s, fiscal_year: 2017, association_code: ink, substance_code: a, emission_t: 10}
      - input: source('inputs', 'voc_chemicals_substance_labels')
        rows: [{scenario: s, fiscal_year: 2017, association_code: jcia, substance_code: a, published_as_code: b}]
    expect:
      rows: [{source_code: "101", substance_code: a, published_as_code: b, emission_t: 40}]
