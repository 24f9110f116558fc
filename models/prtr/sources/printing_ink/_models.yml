models:
  - name: prtr_ink_solvents
    description: One row per solvent, with its use in ink and thinner in the estimate's year.

  - name: prtr_ink_use
    description: One row per estimated substance, with its use and the type of ink that it is used in.

  - name: prtr_ink_fractions
    description: One row per type of ink, with the share of its solvent that is released.
    data_tests:
      - valid_amounts:
          name: prtr_no_ink_release_exceeds_its_use
          arguments: {amounts: [1 - ink_release_fraction], only_by_source: true}
          config: {meta: {likely_input: prtr_ink_surveyed_releases has more released than used.}}

  - name: prtr_ink_shares
    description: >
      One row per type of ink and industry, with the industry's share of the type. The industry is null for the fields
      that have none.

  - name: prtr_ink_releases
    description: |
      One row per type of ink, industry and substance, with the release of all businesses.

      {{ doc('prtr_printing_ink') }}
    data_tests:
      - conserves:
          name: prtr_ink_industries_sum_to_use
          arguments:
            whole: ref('prtr_ink_use')
            keys: [ink_type, substance_code]
            measure: use_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                prtr_ink_solvent_use or prtr_ink_substance_types lacks that substance, prtr_ink_quoted_shipments that
                type of ink, or prtr_ink_growth that year.
      - valid_amounts:
          name: prtr_every_ink_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_ink_surveyed_releases has no use for that type of ink.

unit_tests:
  - name: ink_solvent_grows_with_shipments
    description: 80 t x 500 / 400.
    model: prtr_ink_solvents
    given:
      - input: source('inputs', 'prtr_ink_solvent_use')
        rows: [{scenario: s, fiscal_year: 2006, use_t: 80}]
      - input: source('inputs', 'prtr_ink_growth')
        rows: [{scenario: s, fiscal_year: 2006, shipments_t: 500, survey_year_shipments_t: 400}]
    expect:
      rows: [{use_t: 100}]

  - name: estimated_ink_solvents_fall_to_one_ink_type
    description: Methanol is not estimated. Xylene is, but has no use.
    model: prtr_ink_use
    given:
      - input: ref('prtr_ink_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, solvent_code: "227", use_t: 100}
          - {scenario: s, fiscal_year: 2006, solvent_code: methanol, use_t: 7}
      - input: source('inputs', 'prtr_estimated_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: printing_ink, solvent_code: "227", substance_code: "227"}
          - {scenario: s, fiscal_year: 2006, source_code: printing_ink, solvent_code: "63", substance_code: "63"}
      - input: source('inputs', 'prtr_ink_substance_types')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "227", ink_type: gravure}
          - {scenario: s, fiscal_year: 2006, substance_code: "63", ink_type: gravure}
    expect:
      rows:
        - {ink_type: gravure, substance_code: "227", use_t: 100}
        - {ink_type: gravure, substance_code: "63", use_t: null}

  - name: ink_rate_is_surveyed_release_over_use
    description: 10 / 80. A type that nobody used has no rate.
    model: prtr_ink_fractions
    given:
      - input: source('inputs', 'prtr_ink_surveyed_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, use_t: 80, release_t: 10}
          - {scenario: s, fiscal_year: 2006, ink_type: metal, use_t: 0, release_t: 0}
    expect:
      rows: [{ink_type: gravure, ink_release_fraction: 0.125}]

  - name: ink_without_an_industry_keeps_its_share
    description: Plywood has no industry, and must not vanish from the total.
    model: prtr_ink_shares
    given:
      - input: source('inputs', 'prtr_ink_quoted_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, field_code: printing, shipments_t: 30}
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, field_code: plywood, shipments_t: 10}
      - input: source('inputs', 'prtr_ink_field_industries')
        rows: [{scenario: s, fiscal_year: 2006, field_code: printing, industry_code: "1900"}]
    expect:
      rows: [{industry_code: "1900", share_fraction: 0.75}, {industry_code: null, share_fraction: 0.25}]

  - name: ink_release_is_use_times_rate_times_share
    description: 8 t x gravure's own 25 %, split 3 to 1.
    model: prtr_ink_releases
    given:
      - input: ref('prtr_ink_use')
        rows: [{scenario: s, fiscal_year: 2006, ink_type: gravure, use_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: printing_ink, release_percent: 50}]
      - input: ref('prtr_ink_fractions')
        rows: [{scenario: s, fiscal_year: 2006, ink_type: gravure, ink_release_fraction: 0.25}]
      - input: ref('prtr_ink_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, industry_code: "2500", share_fraction: 0.25}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 1500}, {industry_code: "2500", all_businesses_kg: 500}]
