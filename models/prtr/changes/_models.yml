models:
  - name: prtr_large_changes
    description: >
      One row per source, industry and substance whose release of all businesses moved by the percentage of
      `prtr_large_change_threshold` or more since the year before, unless it is small in both years. A source is
      compared where the scenario has it in both years, quoted or not, so a change of method shows as a change too:
      FY2005 has no tapes. The report screens paint in this way, and other sources by like rules.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, industry_code, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_prtr_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_prtr_industry}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('prtr_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - name: all_businesses_kg
        data_type: double precision
        description: >
          The release of all businesses, in kg a year.
      - {name: previous_kg, data_type: double precision, description: "The same in the year before."}
      - name: ratio_percent
        data_type: double precision
        description: >
          This year as a percentage of the year before (対前年度比). Null where that was zero.

unit_tests:
  - name: a_large_change_is_a_fifth_of_a_large_release
    description: >
      Substance 1 rises 20 % and 2 only 18 %; 3 stays within 10 t; 4 is new and 5 has ceased. Source b is incomplete in
      FY2005, and c is missing there.
    model: prtr_large_changes
    given:
      - input: ref('prtr_total_releases')
        rows:
          - {scenario: s, fiscal_year: 2005, source_code: a, industry_code: i, substance_code: "1",
             all_businesses_kg: 50000}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: i, substance_code: "1",
             all_businesses_kg: 60000}
          - {scenario: s, fiscal_year: 2005, source_code: a, industry_code: i, substance_code: "2",
             all_businesses_kg: 50000}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: i, substance_code: "2",
             all_businesses_kg: 59000}
          - {scenario: s, fiscal_year: 2005, source_code: a, industry_code: i, substance_code: "3",
             all_businesses_kg: 1000}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: i, substance_code: "3",
             all_businesses_kg: 10000}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: i, substance_code: "4",
             all_businesses_kg: 11000}
          - {scenario: s, fiscal_year: 2005, source_code: a, industry_code: i, substance_code: "5",
             all_businesses_kg: 11000}
          - {scenario: s, fiscal_year: 2005, source_code: b, industry_code: i, substance_code: "1",
             all_businesses_kg: null}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: i, substance_code: "1",
             all_businesses_kg: 50000}
          - {scenario: s, fiscal_year: 2006, source_code: c, industry_code: i, substance_code: "1",
             all_businesses_kg: 50000}
      - input: source('inputs', 'prtr_large_change_threshold')
        rows: [{scenario: s, fiscal_year: 2006, threshold_percent: 20, small_release_t: 10}]
    expect:
      rows:
        - {substance_code: "1", ratio_percent: 120}
        - {substance_code: "4", ratio_percent: null}
        - {substance_code: "5", ratio_percent: 0}
