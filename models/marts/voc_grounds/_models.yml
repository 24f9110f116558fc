models:
  - name: voc_tonnage_by_method
    description: >
      One row per source and method, with the tonnes that the method gave. The rows sum to the national total after
      controls. Where one industry of a source has two methods that are not `quoted`, a control on one substance lowers
      both in proportion to their tonnes, which is approximate.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, method]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - name: method
        data_type: text
        description: >
          `activity_x_factor`: a statistic of use or production, and factors. `reported`: an emission that an association
          or the PRTR system states, taken as it is. `reported_scaled`: such an emission, over a capture rate or times a
          share. `follows_other_sources`: a ratio to the emissions of other sources. `quoted`: the inventory's own printed
          result, whose inputs were never printed.
      - {name: emission_t, data_type: double precision, description: "{{ doc('emission_t') }}"}
    data_tests:
      - conserves:
          name: voc_methods_sum_to_source
          arguments: {whole: ref('voc_by_industry'), keys: [source_code], measure: emission_t}
          config: {meta: {likely_input: a dataset of that source lacks a factor.}}

  - name: voc_data_age
    description: >
      One row per source, with its tonnes after controls and the age of its activity: the use, production or reported
      emission that its formula starts from. Factors and shares may be older. A source rests wholly on the year's own
      activity where both data years equal `fiscal_year`, and not at all where `newest_data_year` is earlier.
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
      - name: oldest_data_year
        data_type: integer
        description: >
          The year of the oldest activity row that the source reads. Rows that give no tonnes count only if all are so.
          Null for a local source that does not say.
      - name: newest_data_year
        data_type: integer
        description: >
          The year of the newest such row. It is later than `fiscal_year` where the year is interpolated, or takes a
          later statistic.

unit_tests:
  - name: methods_keep_their_share_of_what_remains
    description: >
      A control halves industry 25, whose 30 t and 10 t fall to 15 t and 5 t; industry 30 adds 4 t. The quoted 8 t are
      not controlled, and source 103 emits nothing.
    model: voc_tonnage_by_method
    given:
      - input: ref('voc_united_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,basis,method,emission_t
          s,2017,311,25,formula,reported,30
          s,2017,311,25,formula,activity_x_factor,10
          s,2017,311,30,formula,reported,4
          s,2017,311,25,quoted,quoted,8
          s,2017,103,23,quoted,quoted,0
      - input: ref('voc_controlled_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,basis,emission_t
          s,2017,311,25,formula,20
          s,2017,311,30,formula,4
          s,2017,311,25,quoted,8
          s,2017,103,23,quoted,0
    expect:
      rows:
        - {source_code: "311", method: reported, emission_t: 19}
        - {source_code: "311", method: activity_x_factor, emission_t: 5}
        - {source_code: "311", method: quoted, emission_t: 8}
        - {source_code: "103", method: quoted, emission_t: 0}

  - name: a_row_without_tonnes_makes_no_source_older
    description: Source 311 has a zero of FY2000 beside its tonnes. Source 103 has nothing but a zero.
    model: voc_data_age
    given:
      - input: ref('voc_united_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,emission_t,oldest_data_year,newest_data_year
          s,2018,311,30,2016,2017
          s,2018,311,10,2018,2018
          s,2018,311,0,2000,2000
          s,2018,103,0,2017,2017
      - input: ref('voc_tonnage_by_method')
        rows:
          - {scenario: s, fiscal_year: 2018, source_code: "311", emission_t: 15}
          - {scenario: s, fiscal_year: 2018, source_code: "311", emission_t: 5}
          - {scenario: s, fiscal_year: 2018, source_code: "103", emission_t: 0}
    expect:
      rows:
        - {source_code: "311", emission_t: 20, oldest_data_year: 2016, newest_data_year: 2018}
        - {source_code: "103", emission_t: 0, oldest_data_year: 2017, newest_data_year: 2017}
