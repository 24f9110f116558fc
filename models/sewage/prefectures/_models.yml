models:
  - name: sewage_prefecture_shares
    description: |
      One row per prefecture, with its share of the release that `sewage_releases` has under `00`. A year without such
      a release has no rows.

      {{ doc('sewage_prefectures') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('split_prefecture_code') }}"}
      - {name: share_fraction, data_type: double precision, description: The share; those of a year sum to 1.}
      - name: approximate_kg
        data_type: double precision
        description: What the prefecture gets from `00`, of all substances and both media, in kg a year.
    data_tests:
      - conserves:
          name: sewage_prefectures_sum_to_remainder
          arguments:
            whole: ref('sewage_releases')
            keys: []
            measure: approximate_kg
            whole_measure: case when prefecture_code = '00' then release_kg else 0 end
          config: {meta: {likely_input: sewered_population and sewage_sewer_areas are empty or zero in that year.}}

unit_tests:
  - name: sewered_residents_share_the_remainder
    description: In FY2008, 80 kg go 3 to 1 by residents. FY2009 has none, so its 8 kg go by served area.
    model: sewage_prefecture_shares
    given:
      - input: source('inputs', 'sewered_population')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "11", population_persons: 300}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "36", population_persons: 100}
          - {scenario: s, fiscal_year: 2009, prefecture_code: "11", population_persons: 0}
      - input: source('inputs', 'sewage_sewer_areas')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "47", served_area_ha: 5}
          - {scenario: s, fiscal_year: 2009, prefecture_code: "47", served_area_ha: 5}
      - input: ref('sewage_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", release_kg: 60}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", release_kg: 20}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "11", release_kg: 7}
          - {scenario: s, fiscal_year: 2009, prefecture_code: "00", release_kg: 8}
    expect:
      rows:
        - {fiscal_year: 2008, prefecture_code: "11", share_fraction: 0.75, approximate_kg: 60}
        - {fiscal_year: 2008, prefecture_code: "36", share_fraction: 0.25, approximate_kg: 20}
        - {fiscal_year: 2009, prefecture_code: "47", share_fraction: 1, approximate_kg: 8}
