models:
  - name: prtr_small_handling_shares
    description: >
      One row per substance and industry group, with q, the share of its release from sites under the handling
      threshold.
    data_tests:
      - valid_amounts:
          name: prtr_every_surveyed_release_has_a_class
          arguments: {amounts: [small_handling_fraction], only_by_source: true}
          config: {meta: {likely_input: prtr_handling_class_thresholds lacks a class of that survey.}}

unit_tests:
  - name: q_is_the_surveyed_share_under_the_threshold
    description: >
      Rank 3 (0.5 to 1 t) is under the threshold of 145, (10 + 30) / 80, but not under that of the specified 42, 10 /
      80. The survey replaces the quoted q of 145, and not that of 63, for which it has no release.
    model: prtr_small_handling_shares
    given:
      - input: source('inputs', 'prtr_releases_by_handling')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "145", industry_group: g, handling_class: "1",
             release_kg: 10}
          - {scenario: s, fiscal_year: 2006, substance_code: "145", industry_group: g, handling_class: "3",
             release_kg: 30}
          - {scenario: s, fiscal_year: 2006, substance_code: "145", industry_group: g, handling_class: "4",
             release_kg: 40}
          - {scenario: s, fiscal_year: 2006, substance_code: "42", industry_group: g, handling_class: "1",
             release_kg: 10}
          - {scenario: s, fiscal_year: 2006, substance_code: "42", industry_group: g, handling_class: "3",
             release_kg: 30}
          - {scenario: s, fiscal_year: 2006, substance_code: "42", industry_group: g, handling_class: "4",
             release_kg: 40}
          - {scenario: s, fiscal_year: 2006, substance_code: "63", industry_group: g, handling_class: "1",
             release_kg: 0}
      - input: source('inputs', 'prtr_handling_class_thresholds')
        rows:
          - {scenario: s, fiscal_year: 2006, handling_class: "1", under_threshold_fraction: 1,
             specified_under_threshold_fraction: 1}
          - {scenario: s, fiscal_year: 2006, handling_class: "3", under_threshold_fraction: 1,
             specified_under_threshold_fraction: 0}
          - {scenario: s, fiscal_year: 2006, handling_class: "4", under_threshold_fraction: 0,
             specified_under_threshold_fraction: 0}
      - input: source('inputs', 'prtr_specified_substances')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "42"}]
      - input: source('inputs', 'prtr_quoted_small_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "145", industry_group: g, small_handling_percent: 75}
          - {scenario: s, fiscal_year: 2006, substance_code: "63", industry_group: g, small_handling_percent: 25}
    expect:
      rows:
        - {substance_code: "145", small_handling_fraction: 0.5, basis: formula}
        - {substance_code: "42", small_handling_fraction: 0.125, basis: formula}
        - {substance_code: "63", small_handling_fraction: 0.25, basis: quoted}
