models:
  - name: voc_fumigant_emissions
    description: "{{ doc('voc_fumigants') }}"
    data_tests:
      - valid_amounts:
          name: voc_every_fumigant_use_has_its_factors
          arguments: {amounts: [emission_t]}
          config:
            meta: {likely_input: voc_fumigant_use_shares lacks that use or voc_fumigant_emission_factor that year.}

unit_tests:
  - name: only_the_fumigant_share_of_shipments_emits
    description: Soil is 40 x 75 %, and other uses 20 x 50 % x 75 %. Quarantine has no share.
    model: voc_fumigant_emissions
    given:
      - input: source('inputs', 'voc_methyl_bromide_shipments')
        rows:
          - {scenario: s, fiscal_year: 2017, fumigant_use: soil, shipments_t: 40}
          - {scenario: s, fiscal_year: 2017, fumigant_use: other_use, shipments_t: 20}
          - {scenario: s, fiscal_year: 2017, fumigant_use: quarantine, shipments_t: 8}
      - input: source('inputs', 'voc_fumigant_use_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, fumigant_use: soil, fumigant_percent: 100, industry_code: "01"}
          - {scenario: s, fiscal_year: 2017, fumigant_use: other_use, fumigant_percent: 50, industry_code: "90"}
      - input: source('inputs', 'voc_fumigant_emission_factor')
        rows: [{scenario: s, fiscal_year: 2017, emission_percent: 75}]
    expect:
      rows:
        - {source_code: "423", fumigant_use: soil, industry_code: "01", fumigant_t: 40, emission_t: 30}
        - {source_code: "423", fumigant_use: other_use, industry_code: "90", fumigant_t: 10, emission_t: 7.5}
        - {source_code: "423", fumigant_use: quarantine, industry_code: null, fumigant_t: null, emission_t: null}
