models:
  - name: voc_scaled_plan_emissions
    description: |
      One row per source, association and substance: the reported tonnes, and those of the whole country.

      {{ doc('voc_plans') }}
    data_tests:
      - valid_amounts:
          name: voc_every_report_has_a_capture_rate
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                the capture rate of that source is 0 or absent, in its voc_*_plan_emissions, voc_*_capture_rates,
                voc_psa_toluene_survey or voc_blowing_agent_factors; or voc_psa_association_rules lacks that association.

unit_tests:
  - name: reports_are_divided_by_their_capture_rate
    description: Tonnes whose rate is 0 or absent stay as a null for the test to name. Zero tonnes need no rate.
    model: voc_scaled_plan_emissions
    given:
      - input: ref('voc_chemicals_reports')
        rows:
          - {source_code: "101", association_code: paint, reported_t: 30, capture_percent: 75}
          - {source_code: "101", association_code: ink, reported_t: 30}
      - input: ref('voc_natural_gas_reports')
        rows: [{source_code: "104", reported_t: 7, capture_percent: 100}]
      - input: ref('voc_crude_oil_reports')
        rows: [{source_code: "203", reported_t: 0, capture_percent: 0}]
      - input: ref('voc_psa_reports')
        rows: [{source_code: "314", reported_t: 5, capture_percent: 62.5}]
      - input: ref('voc_rubber_reports')
        rows: [{source_code: "322", reported_t: 5, capture_percent: 0}]
      - input: ref('voc_converting_reports')
        rows: [{source_code: "323", reported_t: 5, capture_percent: 50}]
      - input: ref('voc_leather_reports')
        rows: [{source_code: "325", reported_t: 5, capture_percent: 25}]
      - input: ref('voc_blowing_agent_reports')
        rows: [{source_code: "421", reported_t: 0}]
    expect:
      rows:
        - {source_code: "101", emission_t: 40}
        - {source_code: "101", emission_t: null}
        - {source_code: "104", emission_t: 7}
        - {source_code: "203", emission_t: 0}
        - {source_code: "314", emission_t: 8}
        - {source_code: "322", emission_t: null}
        - {source_code: "323", emission_t: 10}
        - {source_code: "325", emission_t: 20}
        - {source_code: "421", emission_t: 0}
