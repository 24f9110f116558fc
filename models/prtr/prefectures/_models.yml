models:
  - name: prtr_quoted_releases_by_method
    description: One row per industry and substance whose national release is quoted, with its estimation method.

  - name: prtr_medium_shares
    description: |
      One row per substance and medium, with the medium's share of the substance's release.

      {{ doc('prtr_prefectures') }}

  - name: prtr_releases_by_medium
    description: One row per industry, substance and medium, with the national below-threshold release.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code, substance_code, medium]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_prtr_industry}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
      - {type: foreign_key, columns: [medium], expression: inventory.dim_medium}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: medium, data_type: text, description: "`water`, or `air_etc` for air, soil and landfill together."}
      - {name: release_kg, data_type: double precision, description: "The release, in kg a year."}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - conserves:
          name: prtr_media_sum_to_release
          arguments: {whole: ref('prtr_below_threshold'), keys: [industry_code, substance_code], measure: release_kg}
          config: {meta: {likely_input: prtr_reported_releases_by_medium for that substance.}}

  - name: prtr_prefecture_shares
    description: One row per prefecture, industry and medium, with the prefecture's share of the national release.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, industry_code, medium]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_prtr_industry}
      - {type: foreign_key, columns: [medium], expression: inventory.dim_medium}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: medium, data_type: text, description: "`water`, or `air_etc` for air, soil and landfill together."}
      - {name: share_fraction, data_type: double precision, description: The share; those of an industry and medium sum to 1.}
    data_tests:
      - valid_amounts:
          name: prtr_every_prefecture_has_a_share
          arguments: {amounts: [share_fraction]}
          config: {meta: {likely_input: sewerage_population_coverage lacks that prefecture.}}

unit_tests:
  - name: listed_substances_are_estimated_by_source
    model: prtr_quoted_releases_by_method
    given:
      - input: source('inputs', 'prtr_quoted_releases')
        rows:
          - {scenario: s, fiscal_year: 2004, substance_code: "227", release_kg: 5}
          - {scenario: s, fiscal_year: 2004, substance_code: "1", release_kg: 7}
      - input: source('inputs', 'prtr_by_source_substances')
        rows: [{scenario: s, fiscal_year: 2004, substance_code: "227"}]
    expect:
      rows: [{estimation_method: by_source, release_kg: 5}, {estimation_method: by_average_handling, release_kg: 7}]

  - name: media_follow_reported_releases
    description: Substance 1 has 25 of 100 kg in water. Nobody reported 158, and 234 only zeros.
    model: prtr_medium_shares
    given:
      - input: source('inputs', 'prtr_reported_releases_by_medium')
        rows:
          - {scenario: s, fiscal_year: 2004, substance_code: "1", medium: air, release_kg: 60}
          - {scenario: s, fiscal_year: 2004, substance_code: "1", medium: landfill, release_kg: 15}
          - {scenario: s, fiscal_year: 2004, substance_code: "1", medium: water, release_kg: 25}
          - {scenario: s, fiscal_year: 2004, substance_code: "234", medium: water, release_kg: 0}
      - input: ref('prtr_below_threshold')
        rows: [{scenario: s, fiscal_year: 2004, substance_code: "158"}]
    expect:
      rows:
        - {substance_code: "1", medium: water, share_fraction: 0.25}
        - {substance_code: "1", medium: air_etc, share_fraction: 0.75}
        - {substance_code: "158", medium: water, share_fraction: 0}
        - {substance_code: "158", medium: air_etc, share_fraction: 1}
        - {substance_code: "234", medium: water, share_fraction: 0}
        - {substance_code: "234", medium: air_etc, share_fraction: 1}

  - name: sources_are_summed_and_split_by_medium
    description: (30 + 10) kg, a quarter to water.
    model: prtr_releases_by_medium
    given:
      - input: ref('prtr_below_threshold')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "1", release_kg: 30, basis: formula}
          - {scenario: s, fiscal_year: 2006, substance_code: "1", release_kg: 10, basis: quoted}
      - input: ref('prtr_medium_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "1", medium: water, share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, substance_code: "1", medium: air_etc, share_fraction: 0.75}
    expect:
      rows: [{medium: water, release_kg: 10, basis: mixed}, {medium: air_etc, release_kg: 30, basis: mixed}]

  - name: water_follows_unsewered_establishments
    description: >
      Air splits 60 : 20 : 80. Water splits 60 x 0.25 : 20 x 0.75 : 80 x 0, as prefecture 27 is fully sewered.
      Industry 3300 has no establishments. FY2005 has no releases to split.
    model: prtr_prefecture_shares
    given:
      - input: source('inputs', 'establishments')
        rows:
          - {scenario: s, fiscal_year: 2004, prefecture_code: "13", industry_code: "1200", establishments: 60}
          - {scenario: s, fiscal_year: 2004, prefecture_code: "36", industry_code: "1200", establishments: 20}
          - {scenario: s, fiscal_year: 2004, prefecture_code: "27", industry_code: "1200", establishments: 80}
          - {scenario: s, fiscal_year: 2005, prefecture_code: "27", industry_code: "1200", establishments: 80}
      - input: source('inputs', 'sewerage_population_coverage')
        rows:
          - {scenario: s, fiscal_year: 2004, prefecture_code: "13", coverage_percent: 75}
          - {scenario: s, fiscal_year: 2004, prefecture_code: "36", coverage_percent: 25}
          - {scenario: s, fiscal_year: 2004, prefecture_code: "27", coverage_percent: 100}
      - input: ref('prtr_releases_by_medium')
        rows:
          - {scenario: s, fiscal_year: 2004, industry_code: "1200", medium: water}
          - {scenario: s, fiscal_year: 2004, industry_code: "3300", medium: water}
    expect:
      rows:
        - {prefecture_code: "13", medium: air_etc, share_fraction: 0.375}
        - {prefecture_code: "36", medium: air_etc, share_fraction: 0.125}
        - {prefecture_code: "27", medium: air_etc, share_fraction: 0.5}
        - {prefecture_code: "13", medium: water, share_fraction: 0.5}
        - {prefecture_code: "36", medium: water, share_fraction: 0.5}
        - {prefecture_code: "27", medium: water, share_fraction: 0}
        - {prefecture_code: "00", medium: water, share_fraction: 1}
