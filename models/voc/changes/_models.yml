models:
  - name: voc_series_changes
    description: |
      One row per year and series: the nation, and each source, industry and substance. Since the breakdowns repeat the
      same tonnes, each is published apart.

      {{ doc('voc_changes') }}

unit_tests:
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
