models:
  - name: prtr_reagent_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_reagents') }}
    data_tests:
      - conserves:
          name: prtr_reagent_industries_sum_to_use
          arguments:
            whole: source('inputs', 'prtr_reagent_demand')
            keys: [substance_code]
            measure: use_t
            whole_measure: demand_t
            only_by_source: true
          config: {meta: {likely_input: prtr_surveyed_handling has no amount for reagents.}}
      - valid_amounts:
          name: prtr_every_reagent_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_assumed_release_rates lacks reagents.

unit_tests:
  - name: reagent_release_is_use_times_rate_times_share
    description: 8 t x 50 %, split 3 to 1.
    model: prtr_reagent_releases
    given:
      - input: source('inputs', 'prtr_reagent_demand')
        rows: [{scenario: s, fiscal_year: 2006, demand_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: reagents, release_percent: 50}]
      - input: ref('prtr_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: reagents, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: reagents, industry_code: "2500", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, source_code: another, industry_code: "9140", share_fraction: 1}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]
