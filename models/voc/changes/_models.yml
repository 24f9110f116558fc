models:
  - name: voc_series_changes
    description: |
      One row per year and series: the nation, and each source, industry and substance. Since the breakdowns repeat the
      same tonnes, each is published apart.

      {{ doc('voc_changes') }}

  - name: voc_large_changes
    description: One row per source that moved by 10 % or more from the year before. Look for the cause of each.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: emission_t, data_type: double precision, description: "{{ doc('emission_t') }}"}
      - {name: previous_fiscal_year, data_type: integer, description: "The latest earlier year, which for FY2005 is FY2000."}
      - {name: previous_t, data_type: double precision, description: "The emission in that year, in t."}
      - name: change_from_previous_percent
        data_type: double precision
        description: "The change over that year's emission; null where that is 0."
      - name: share_fraction
        data_type: double precision
        description: "The source's share of the nation's emission, from 0 to 1."

unit_tests:
  - name: a_large_change_is_a_tenth_or_more_either_way
    model: voc_large_changes
    given:
      - input: ref('voc_change_by_source')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,emission_t,previous_t,change_from_previous_percent
          s,2017,fell,90,100,-10
          s,2017,steady,225,240,-6.25
          s,2017,new,45,0,
          s,2017,none,0,0,
      - input: source('inputs', 'voc_large_change_threshold')
        rows: [{scenario: s, fiscal_year: 2017, threshold_percent: 10}]
    expect:
      rows: [{source_code: fell, share_fraction: 0.25}, {source_code: new, share_fraction: 0.125}]

  - name: change_is_against_the_first_and_the_last_year
    description: Source 1 falls from 80 to 40 to 30. Source 2 emits in FY2005 alone, so it rises from 0 and falls by all.
    model: voc_series_changes
    given:
      - input: ref('voc_totals')
        rows:
          - {scenario: s, fiscal_year: 2000, emission_t: 80}
          - {scenario: s, fiscal_year: 2005, emission_t: 60}
          - {scenario: s, fiscal_year: 2006, emission_t: 30}
      - input: ref('voc_totals_by_source')
        rows:
          - {scenario: s, fiscal_year: 2000, source_code: "1", emission_t: 80}
          - {scenario: s, fiscal_year: 2005, source_code: "1", emission_t: 40}
          - {scenario: s, fiscal_year: 2006, source_code: "1", emission_t: 30}
          - {scenario: s, fiscal_year: 2005, source_code: "2", emission_t: 20}
      - {input: ref('voc_totals_by_industry'), rows: []}
      - {input: ref('voc_totals_by_substance'), rows: []}
    expect:
      format: csv
      rows: |
        code,fiscal_year,change_from_base_t,change_from_base_percent,previous_fiscal_year,change_from_previous_percent
        all,2000,0,0,,
        all,2005,-20,-25,2000,-25
        all,2006,-50,-62.5,2005,-50
        1,2000,0,0,,
        1,2005,-40,-50,2000,-50
        1,2006,-50,-62.5,2005,-25
        2,2000,0,,,
        2,2005,20,,2000,
        2,2006,0,,2005,-100
