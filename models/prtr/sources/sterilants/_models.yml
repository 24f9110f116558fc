models:
  - name: prtr_sterilant_use
    description: One row per substance, with its use as a sterilant in the PRTR industries.
    data_tests:
      - valid_amounts:
          name: prtr_sterilant_use_is_not_negative
          arguments: {amounts: [use_t], only_by_source: true}
          config: {meta: {likely_input: uncovered_use_t of prtr_sterilant_gas is more than the gas holds.}}

  - name: prtr_sterilant_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_sterilants') }}
    data_tests:
      - conserves:
          name: prtr_sterilant_industries_sum_to_use
          arguments:
            whole: ref('prtr_sterilant_use')
            keys: [substance_code]
            measure: use_t
            only_by_source: true
          config: {meta: {likely_input: prtr_surveyed_handling has no amount for sterilants.}}
      - valid_amounts:
          name: prtr_every_sterilant_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_assumed_release_rates lacks sterilants.

unit_tests:
  - name: sterilant_use_leaves_out_medicine
    description: 400 t x 0.25 - 30 t.
    model: prtr_sterilant_use
    given:
      - input: source('inputs', 'prtr_sterilant_gas')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "42", gas_shipments_t: 400, content_percent: 25,
             uncovered_use_t: 30}
    expect:
      rows: [{substance_code: "42", shipments_t: 100, use_t: 70}]

  - name: sterilant_release_is_use_times_rate_times_share
    description: 8 t x 50 %, split 3 to 1.
    model: prtr_sterilant_releases
    given:
      - input: ref('prtr_sterilant_use')
        rows: [{scenario: s, fiscal_year: 2006, use_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: sterilants, release_percent: 50}]
      - input: ref('prtr_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: sterilants, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: sterilants, industry_code: "2500", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, source_code: another, industry_code: "9140", share_fraction: 1}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]
