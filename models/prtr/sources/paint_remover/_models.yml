models:
  - name: prtr_remover_shares
    description: One row per industry, with its share of all paint, and so of paint remover.

  - name: prtr_remover_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_paint_remover') }}
    data_tests:
      - conserves:
          name: prtr_remover_industries_sum_to_use
          arguments:
            whole: source('inputs', 'prtr_remover_demand')
            keys: [substance_code]
            measure: use_t
            whole_measure: demand_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                prtr_paint_shipments is empty, or has a field without industries.
      - valid_amounts:
          name: prtr_every_remover_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_assumed_release_rates lacks paint_remover.

unit_tests:
  - name: remover_follows_tonnes_of_paint
    description: Industry 3100 takes 100 t of field a and half of the 100 t of b.
    model: prtr_remover_shares
    given:
      - input: ref('prtr_paint_field_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: b, shipments_t: 100}
      - input: ref('prtr_paint_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "3100", share_fraction: 1}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "3100", share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "2900", share_fraction: 0.5}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: []
    expect:
      rows: [{industry_code: "3100", share_fraction: 0.75}, {industry_code: "2900", share_fraction: 0.25}]

  - name: remover_shares_can_be_rounded_twice
    description: 0.7449 becomes 0.745 and then 0.75, where one rounding would give 0.74.
    model: prtr_remover_shares
    given:
      - input: ref('prtr_paint_field_shipments')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}]
      - input: ref('prtr_paint_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "3100", share_fraction: 0.7449}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2900", share_fraction: 0.25}
      - input: source('inputs', 'prtr_rounded_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, step_code: remover_industries, decimals_count: 2, first_decimals_count: 3}
    expect:
      rows: [{industry_code: "3100", share_fraction: 0.75}, {industry_code: "2900", share_fraction: 0.25}]

  - name: remover_release_is_demand_times_rate_times_share
    description: 8 t x 50 %, split 3 to 1.
    model: prtr_remover_releases
    given:
      - input: source('inputs', 'prtr_remover_demand')
        rows: [{scenario: s, fiscal_year: 2006, demand_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint_remover, release_percent: 50}]
      - input: ref('prtr_remover_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, industry_code: "2500", share_fraction: 0.25}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]
