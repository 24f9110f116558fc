models:
  - name: prtr_releases_with_shares
    description: One row per source, industry and substance whose total or reported release is known, with its p and q.

  - name: prtr_below_threshold_by_source
    description: "{{ doc('prtr_thresholds') }}"
    data_tests:
      - valid_amounts:
          name: prtr_every_release_has_a_q
          arguments: {amounts: [small_handling_kg]}
          config:
            meta:
              likely_input: >-
                prtr_group_of_industries lacks that industry, or prtr_quoted_small_handling_shares that substance and
                group. A release in prtr_source_reported_releases also needs a p, and has no answer where p or q is 1.
      - valid_amounts:
          name: prtr_every_release_has_a_p
          arguments: {amounts: [small_business_kg]}
          config:
            meta:
              likely_input: >-
                that industry is in neither prtr_enterprise_counts nor prtr_implied_small_business_shares, or its counts
                are all zero, or the release has no q.

unit_tests:
  - name: a_release_takes_the_q_of_its_substitute
    description: >
      166 takes the q of 307, except in source b, which has a row of its own. Industry 9999 has no shares, and stays.
      FY2005 has no list of what it estimates.
    model: prtr_releases_with_shares
    given:
      - input: ref('prtr_total_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1200", substance_code: "166",
             all_businesses_kg: 1}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "1200", substance_code: "166",
             all_businesses_kg: 2}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "9999", substance_code: "42",
             all_businesses_kg: 3}
          - {scenario: s, fiscal_year: 2005, source_code: a, industry_code: "1200", substance_code: "42",
             all_businesses_kg: 4}
      - input: source('inputs', 'prtr_source_reported_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, industry_code: "1200", substance_code: "42",
             reported_kg: 5}
      - input: source('inputs', 'prtr_source_substances')
        rows: [{scenario: s, fiscal_year: 2006, source_code: a, substance_code: "166"}]
      - input: source('inputs', 'prtr_group_of_industries')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "1200", industry_group: g}]
      - input: source('inputs', 'prtr_handling_share_substitutes')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "166", substitute_substance_code: "307"}
          - {scenario: s, fiscal_year: 2006, source_code: b, substance_code: "166", substitute_substance_code: "42"}
      - input: ref('prtr_small_business_shares')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "1200", small_business_fraction: 0.5}]
      - input: ref('prtr_small_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "166", industry_group: g, small_handling_fraction: 1}
          - {scenario: s, fiscal_year: 2006, substance_code: "307", industry_group: g, small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, substance_code: "42", industry_group: g, small_handling_fraction: 0.75}
    expect:
      rows:
        - {all_businesses_kg: 1, reported_kg: null, small_business_fraction: 0.5, small_handling_fraction: 0.25}
        - {all_businesses_kg: 2, reported_kg: null, small_business_fraction: 0.5, small_handling_fraction: 0.75}
        - {all_businesses_kg: 3, reported_kg: null, small_business_fraction: null, small_handling_fraction: null}
        - {all_businesses_kg: null, reported_kg: 5, small_business_fraction: 0.5, small_handling_fraction: 0.75}

  - name: shares_apply_to_a_total_release
    description: >
      80 x 0.5 x 0.75 and 80 x 0.25. At p = 1 or q = 1 all is below the threshold. Zero needs no shares; 8 kg do.
    model: prtr_below_threshold_by_source
    given:
      - input: ref('prtr_releases_with_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, all_businesses_kg: 80, small_business_fraction: 0.5,
             small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, all_businesses_kg: 40, small_business_fraction: 1,
             small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, all_businesses_kg: 20, small_business_fraction: 0.5,
             small_handling_fraction: 1}
          - {scenario: s, fiscal_year: 2006, all_businesses_kg: 0}
          - {scenario: s, fiscal_year: 2006, all_businesses_kg: 8, small_handling_fraction: 0.25}
    expect:
      rows:
        - {all_businesses_kg: 80, small_business_kg: 30, small_handling_kg: 20, release_kg: 50}
        - {all_businesses_kg: 40, small_business_kg: 30, small_handling_kg: 10, release_kg: 40}
        - {all_businesses_kg: 20, small_business_kg: 0, small_handling_kg: 20, release_kg: 20}
        - {all_businesses_kg: 0, small_business_kg: 0, small_handling_kg: 0, release_kg: 0}
        - {all_businesses_kg: 8, small_business_kg: null, small_handling_kg: 2, release_kg: null}

  - name: a_reported_release_gives_what_its_total_would
    description: >
      Of 80 kg at p = 0.5 and q = 0.25, 30 are reported. At p = 1 or q = 1 there is no answer, unless nothing is
      reported.
    model: prtr_below_threshold_by_source
    given:
      - input: ref('prtr_releases_with_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, reported_kg: 30, small_business_fraction: 0.5,
             small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, reported_kg: 30, small_business_fraction: 1, small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, reported_kg: 30, small_business_fraction: 0.5, small_handling_fraction: 1}
          - {scenario: s, fiscal_year: 2006, reported_kg: 0, small_business_fraction: 0.5,
             small_handling_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, reported_kg: 0, small_business_fraction: 1, small_handling_fraction: 1}
    expect:
      rows:
        - {all_businesses_kg: 80, small_business_kg: 30, small_handling_kg: 20, release_kg: 50}
        - {all_businesses_kg: null, small_business_kg: null, small_handling_kg: null, release_kg: null}
        - {all_businesses_kg: null, small_business_kg: 30, small_handling_kg: null, release_kg: null}
        - {all_businesses_kg: 0, small_business_kg: 0, small_handling_kg: 0, release_kg: 0}
        - {all_businesses_kg: 0, small_business_kg: 0, small_handling_kg: 0, release_kg: 0}
