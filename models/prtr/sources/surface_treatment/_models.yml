models:
  - name: prtr_fluorine_by_compound
    description: One row per compound, with the fluorine in its shipments.
    data_tests:
      - valid_amounts:
          name: prtr_every_fluoride_has_a_content
          arguments: {amounts: [use_t], only_by_source: true}
          config: {meta: {likely_input: prtr_fluoride_contents lacks that compound.}}

  - name: prtr_surface_treatment_releases
    description: |
      One row per compound and industry, with the release of all businesses.

      {{ doc('prtr_surface_treatment') }}
    data_tests:
      - conserves:
          name: prtr_fluoride_industries_sum_to_use
          arguments:
            whole: ref('prtr_fluorine_by_compound')
            keys: [substance_code]
            measure: use_t
            only_by_source: true
          config: {meta: {likely_input: prtr_surveyed_handling has no amount for surface_treatment.}}
      - valid_amounts:
          name: prtr_every_fluoride_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_assumed_release_rates lacks surface_treatment.

unit_tests:
  - name: fluorides_count_as_their_fluorine
    description: 200 t x 0.75. Of two compounds without a content, only the one that is shipped stays.
    model: prtr_fluorine_by_compound
    given:
      - input: source('inputs', 'prtr_fluoride_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, compound: a, shipments_t: 200}
          - {scenario: s, fiscal_year: 2006, compound: b, shipments_t: 5}
          - {scenario: s, fiscal_year: 2006, compound: c, shipments_t: 0}
      - input: source('inputs', 'prtr_fluoride_contents')
        rows: [{scenario: s, fiscal_year: 2006, compound: a, substance_code: "283", element_fraction: 0.75}]
    expect:
      rows:
        - {compound: a, substance_code: "283", use_t: 150}
        - {compound: b, substance_code: null, use_t: null}

  - name: fluoride_release_is_use_times_rate_times_share
    description: 8 t x 50 %, split 3 to 1.
    model: prtr_surface_treatment_releases
    given:
      - input: ref('prtr_fluorine_by_compound')
        rows: [{scenario: s, fiscal_year: 2006, use_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: surface_treatment, release_percent: 50}]
      - input: ref('prtr_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: surface_treatment, industry_code: "1600",
             share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: surface_treatment, industry_code: "2500",
             share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, source_code: another, industry_code: "9140", share_fraction: 1}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]
