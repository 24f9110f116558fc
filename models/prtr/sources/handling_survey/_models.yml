models:
  - name: prtr_national_releases
    description: One row per substance of sterilants, surface treatment and reagents, with its national total release.
    data_tests:
      - valid_amounts:
          name: prtr_every_national_use_has_a_rate
          arguments: {amounts: [all_businesses_kg]}
          config: {meta: {likely_input: prtr_mean_release_rates lacks that source.}}

  - name: prtr_releases_by_handling_share
    description: One row per industry and substance of sterilants, surface treatment and reagents.
    config: {meta: {reads_across: [industry_code]}}
    data_tests:
      - conserves:
          name: prtr_handling_shares_sum_to_national_release
          arguments:
            whole: ref('prtr_national_releases')
            keys: [source_code, substance_code]
            measure: all_businesses_kg
          config: {meta: {likely_input: prtr_surveyed_handling is missing or all zero for that source.}}

unit_tests:
  - name: national_release_is_use_at_the_mean_rate
    description: (6 + 2) t x 0.25 replaces the quoted figure of source a. Source b has no use, and is quoted.
    model: prtr_national_releases
    given:
      - input: ref('prtr_sterilant_use')
        rows: []
      - input: ref('prtr_fluoride_use')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, use_t: 6}
          - {scenario: s, fiscal_year: 2006, source_code: a, use_t: 2}
      - input: ref('prtr_reagent_use')
        rows: []
      - input: source('inputs', 'prtr_mean_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: a, release_percent: 25}]
      - input: source('inputs', 'prtr_quoted_national_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, release_kg: 9}
          - {scenario: s, fiscal_year: 2006, source_code: b, release_kg: 7}
    expect:
      rows:
        - {source_code: a, all_businesses_kg: 2000}
        - {source_code: b, all_businesses_kg: 7}

  - name: industries_share_a_release_as_they_handle
    description: 80 kg split 1 to 3. Source b releases and handles nothing.
    model: prtr_releases_by_handling_share
    given:
      - input: ref('prtr_national_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, all_businesses_kg: 80}
          - {scenario: s, fiscal_year: 2006, source_code: b, all_businesses_kg: 0}
      - input: source('inputs', 'prtr_surveyed_handling')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1200", handled_kg: 1}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "2000", handled_kg: 3}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "9140", handled_kg: 0}
    expect:
      rows:
        - {industry_code: "1200", all_businesses_kg: 20}
        - {industry_code: "2000", all_businesses_kg: 60}
        - {industry_code: "9140", all_businesses_kg: 0}
