models:
  - name: prtr_release_grounds
    description: One row per source, method and pair of data years, with the tonnes below the thresholds that rest on it.

  - name: prtr_tonnage_by_method
    description: >
      One row per source and method, with its tonnes below the thresholds. The rows sum to the national total. The
      method is that of the release of all businesses, before the shares p and q; `prtr_small_business_shares` says
      which p are implied.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, method]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_prtr_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('prtr_source_code') }}"}
      - name: method
        data_type: text
        description: >
          `activity_x_factor`: a statistic of use or sales, and factors. `reported`: a release that an association
          states, taken as it is. `reported_scaled`: a stated release, scaled up to all businesses. `quoted`: a result
          that the report prints without its inputs, be it a release or the solvent used in paint.
      - name: emission_t
        data_type: double precision
        description: >
          The release below the thresholds, in tonnes a year.
    data_tests:
      - conserves:
          name: prtr_methods_sum_to_source
          arguments:
            {whole: ref('prtr_below_threshold'), keys: [source_code], measure: emission_t, whole_measure: release_kg / 1000}
          config: {meta: {likely_input: a dataset of that source lacks a factor.}}

  - name: prtr_data_age
    description: >
      One row per source, with its tonnes below the thresholds and the age of its activity: the use, sales or release
      that its formula starts from. Factors and shares may be older. A source rests wholly on the year's own activity
      where both data years equal `fiscal_year`, and not at all where `newest_data_year` is earlier.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_prtr_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('prtr_source_code') }}"}
      - name: emission_t
        data_type: double precision
        description: >
          The release below the thresholds, in tonnes a year.
      - name: oldest_data_year
        data_type: integer
        description: >
          The year of the oldest activity row that the source reads. Rows that give no tonnes count only if all are so.
      - {name: newest_data_year, data_type: integer, description: "The year of the newest such row."}

unit_tests:
  - name: a_release_rests_on_what_it_was_made_from
    description: >
      Source a's 4 t come from a total that is 3/4 quoted. Source b is scaled from a report, and the 2 t without a
      source are quoted.
    model: prtr_release_grounds
    given:
      - input: ref('prtr_below_threshold')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1", substance_code: "1", basis: formula,
             release_kg: 4000}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "1", substance_code: "1", basis: formula,
             release_kg: 5000}
          - {scenario: s, fiscal_year: 2006, source_code: unallocated, industry_code: "1", substance_code: "1",
             basis: quoted, release_kg: 2000}
      - input: source('inputs', 'prtr_source_substances')
        rows: [{scenario: s, fiscal_year: 2006, source_code: a}]
      - input: ref('prtr_united_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1", substance_code: "1",
             all_businesses_kg: 30, method: quoted, oldest_data_year: 2006}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1", substance_code: "1",
             all_businesses_kg: 10, method: activity_x_factor, oldest_data_year: 2004}
      - input: source('inputs', 'prtr_source_reported_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "1", substance_code: "1", reported_kg: 7,
             data_year: 2005}
      - input: source('inputs', 'prtr_quoted_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "1", substance_code: "1", release_kg: 2000, data_year: 2003}
    expect:
      rows:
        - {source_code: a, method: quoted, oldest_data_year: 2006, emission_t: 3}
        - {source_code: a, method: activity_x_factor, oldest_data_year: 2004, emission_t: 1}
        - {source_code: b, method: reported_scaled, oldest_data_year: 2005, emission_t: 5}
        - {source_code: unallocated, method: quoted, oldest_data_year: 2003, emission_t: 2}

  - name: prtr_tonnes_are_summed_by_method
    description: Two data years of one method.
    model: prtr_tonnage_by_method
    given:
      - input: ref('prtr_release_grounds')
        rows:
          - {scenario: s, fiscal_year: 2006, method: quoted, oldest_data_year: 2005, emission_t: 1}
          - {scenario: s, fiscal_year: 2006, method: quoted, oldest_data_year: 2006, emission_t: 2}
    expect:
      rows: [{method: quoted, emission_t: 3}]

  - name: a_prtr_source_spans_the_years_of_its_tonnes
    description: The zero of FY2000 does not make the source older.
    model: prtr_data_age
    given:
      - input: ref('prtr_release_grounds')
        rows:
          - {scenario: s, fiscal_year: 2006, oldest_data_year: 2000, newest_data_year: 2000, emission_t: 0}
          - {scenario: s, fiscal_year: 2006, oldest_data_year: 2004, newest_data_year: 2004, emission_t: 1}
          - {scenario: s, fiscal_year: 2006, oldest_data_year: 2005, newest_data_year: 2006, emission_t: 2}
    expect:
      rows: [{oldest_data_year: 2004, newest_data_year: 2006, emission_t: 3}]
