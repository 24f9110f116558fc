models:
  - name: voc_psa_reports
    description: One row per association and substance, with the tonnes that count and those of the whole country.
    data_tests:
      - valid_amounts:
          name: voc_every_psa_report_has_a_capture_rate
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: voc_psa_toluene_survey is 0 or absent, or voc_psa_association_rules lacks that association.

  - name: voc_psa_emissions
    description: "{{ doc('voc_psa') }}"
    data_tests:
      - conserves:
          name: voc_psa_substances_sum_to_reports
          arguments: {whole: ref('voc_psa_reports'), keys: [], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_psa_plan_emissions has no tonnes by substance for an association that voc_psa_association_rules
                names as a profile.

unit_tests:
  - name: psa_counts_a_part_and_takes_the_surveyed_rate
    description: 80 % of 50 t counts, and members notify 25 t of 40 t. FY2016's survey is zero, so it has no rate.
    model: voc_psa_reports
    given:
      - input: source('inputs', 'voc_psa_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paper, reported_t: 50}
          - {scenario: s, fiscal_year: 2016, association_code: paper, reported_t: 50}
      - input: source('inputs', 'voc_psa_association_rules')
        rows: [{scenario: s, fiscal_year: 2017, association_code: paper, counted_percent: 80}]
      - input: source('inputs', 'voc_psa_toluene_survey')
        rows:
          - {scenario: s, fiscal_year: 2017, members_release_t: 25, national_release_t: 40}
          - {scenario: s, fiscal_year: 2016, members_release_t: 0, national_release_t: 0}
    expect:
      rows:
        - {fiscal_year: 2017, reported_t: 40, capture_percent: 62.5, emission_t: 64}
        - {fiscal_year: 2016, reported_t: null, capture_percent: null, emission_t: null}

  - name: paper_takes_the_substances_of_tape
    description: Paper's 80 t split 3 to 1 like tape's report. In FY2016 both are zero, which gives zero.
    model: voc_psa_emissions
    given:
      - input: ref('voc_psa_reports')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paper, emission_t: 80}
          - {scenario: s, fiscal_year: 2017, association_code: tape, substance_code: a, emission_t: 6}
          - {scenario: s, fiscal_year: 2017, association_code: tape, substance_code: b, emission_t: 2}
          - {scenario: s, fiscal_year: 2016, association_code: paper, emission_t: 0}
      - input: source('inputs', 'voc_psa_association_rules')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: paper, industry_code: "15", profile_association_code: tape}
          - {scenario: s, fiscal_year: 2017, association_code: tape, industry_code: "19", profile_association_code: tape}
          - {scenario: s, fiscal_year: 2016, association_code: paper, industry_code: "15", profile_association_code: tape}
      - input: source('inputs', 'voc_psa_plan_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, association_code: tape, substance_code: a, reported_t: 3}
          - {scenario: s, fiscal_year: 2017, association_code: tape, substance_code: b, reported_t: 1}
          - {scenario: s, fiscal_year: 2016, association_code: tape, substance_code: a, reported_t: 0}
    expect:
      rows:
        - {fiscal_year: 2017, industry_code: "15", substance_code: a, emission_t: 60}
        - {fiscal_year: 2017, industry_code: "15", substance_code: b, emission_t: 20}
        - {fiscal_year: 2017, industry_code: "19", substance_code: a, emission_t: 6}
        - {fiscal_year: 2017, industry_code: "19", substance_code: b, emission_t: 2}
        - {fiscal_year: 2016, industry_code: "15", substance_code: a, emission_t: 0}
