models:
  - name: sewage_tonnage_by_method
    description: >
      One row per source of inflow and method, with the inflow and the release that stems from it. The releases sum to
      the national total. What the plants report themselves is taken off each source in proportion to its inflow, which
      is approximate.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, method]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_sewage_inflow_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - name: source_code
        data_type: text
        description: >
          The source of inflow, or `unallocated` for a quoted release, which follows no inflow.
      - name: method
        data_type: text
        description: >
          How the inflow came about, before the transfer rates. `reported`: a transfer that the PRTR system states,
          taken as it is, whether businesses reported it or another chapter estimated it (`nonpoint`).
          `activity_x_factor`: a volume of water x a concentration. `follows_other_sources`: from the scenario's PRTR
          results of the year before. `quoted`: the report's own printed result.
      - name: emission_t
        data_type: double precision
        description: >
          The unreported release to air and water, in tonnes a year.
      - {name: inflow_t, data_type: double precision, description: "The inflow to the plants, in tonnes a year."}
    data_tests:
      - conserves:
          name: sewage_methods_sum_to_nation
          arguments:
            {whole: ref('sewage_releases'), keys: [], measure: emission_t, whole_measure: release_kg / 1000}
          config: {meta: {likely_input: an inflow or a rate of that year has no value.}}

  - name: sewage_data_age
    description: >
      One row per source of inflow, with the release that stems from it and the age of its activity: the transfers,
      residents or storm water. The method reads the statistics of the year before, so a source is up to date where both
      data years are `fiscal_year` - 1. An inflow from PRTR results spans the data years of all their sources.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_sewage_inflow_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - name: source_code
        data_type: text
        description: >
          The source of inflow, or `unallocated` for a quoted release, which follows no inflow.
      - name: emission_t
        data_type: double precision
        description: >
          The unreported release to air and water, in tonnes a year.
      - name: oldest_data_year
        data_type: integer
        description: >
          The year of the oldest activity row that the source reads. Rows that give no tonnes count only if all are so.
      - {name: newest_data_year, data_type: integer, description: "The year of the newest such row."}

unit_tests:
  - name: a_release_stems_from_its_inflows
    description: >
      Substance 1 flows in 3 to 1, so its 2 + 2 t split that way. Substance 2 has no rates, and its 5 t are quoted.
      Substance 3 has no release.
    model: sewage_tonnage_by_method
    given:
      - input: ref('sewage_inflow')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", inflow_source: nonpoint,
             basis: formula, inflow_kg: 30000}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", inflow_source: below_threshold,
             basis: formula, inflow_kg: 10000}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", inflow_source: below_threshold,
             basis: quoted, inflow_kg: 8000}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "3", inflow_source: road_runoff,
             basis: formula, inflow_kg: 7000}
      - input: ref('sewage_transfer_rates')
        rows: [{scenario: s, fiscal_year: 2008, substance_code: "1"}]
      - input: ref('sewage_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", release_kg: 2000}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", release_kg: 2000}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", release_kg: 5000}
    expect:
      rows:
        - {source_code: nonpoint, method: reported, emission_t: 3, inflow_t: 30}
        - {source_code: below_threshold, method: follows_other_sources, emission_t: 1, inflow_t: 10}
        - {source_code: below_threshold, method: quoted, emission_t: 0, inflow_t: 8}
        - {source_code: road_runoff, method: activity_x_factor, emission_t: 0, inflow_t: 7}
        - {source_code: unallocated, method: quoted, emission_t: 5, inflow_t: 0}

  - name: an_inflow_is_as_old_as_what_it_reads
    description: >
      The inflow from below-threshold businesses reads the PRTR results of FY2007 and the quoted substance 2, but not
      the quoted substance 1 of FY1990.
    model: sewage_data_age
    given:
      - input: ref('sewage_tonnage_by_method')
        rows:
          - {scenario: s, fiscal_year: 2008, source_code: below_threshold, emission_t: 1}
          - {scenario: s, fiscal_year: 2008, source_code: below_threshold, emission_t: 2}
          - {scenario: s, fiscal_year: 2008, source_code: nonpoint, emission_t: 4}
      - input: ref('sewage_below_threshold_inflow')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", basis: formula}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", basis: quoted}
      - input: source('inputs', 'sewage_quoted_below_threshold_inflow')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", inflow_kg: 1, data_year: 1990}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", inflow_kg: 1, data_year: 2007}
      - input: ref('prtr_data_age')
        rows: [{scenario: s, fiscal_year: 2007, emission_t: 1, oldest_data_year: 2004, newest_data_year: 2006}]
      - input: source('inputs', 'sewage_nonpoint_transfers')
        rows: [{scenario: s, fiscal_year: 2008, transfer_kg: 1, data_year: 2007}]
      - input: source('inputs', 'sewage_reported_transfers')
        rows: []
      - input: source('inputs', 'sewered_population')
        rows: []
      - input: source('inputs', 'sewage_storm_water')
        rows: []
      - input: source('inputs', 'sewage_quoted_releases')
        rows: []
      - input: ref('sewage_transfer_rates')
        rows: []
    expect:
      rows:
        - {source_code: below_threshold, emission_t: 3, oldest_data_year: 2004, newest_data_year: 2007}
        - {source_code: nonpoint, emission_t: 4, oldest_data_year: 2007, newest_data_year: 2007}
