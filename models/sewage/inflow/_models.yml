models:
  - name: sewage_area_coverage
    description: One row per prefecture, with its sewerage coverage by area. `00` has the nation's.

  - name: sewage_below_threshold_inflow
    description: One row per prefecture and substance, with the inflow from below-threshold businesses.
    data_tests:
      - valid_amounts:
          name: sewage_every_water_release_has_a_coverage
          arguments: {amounts: [inflow_kg]}
          config:
            meta:
              likely_input: >-
                sewage_sewer_areas lacks that prefecture, or its served area is not below its planned area although
                businesses there released to water in the year before.

  - name: sewage_household_inflow
    description: One row per prefecture and substance, with the inflow in household waste water.

  - name: sewage_runoff_concentrations
    description: One row per substance, with the concentration in road runoff that is adopted.

  - name: sewage_runoff_inflow
    description: One row per prefecture and substance, with the inflow in road runoff.

unit_tests:
  - name: coverage_is_served_over_planned_area
    description: The nation serves (40 + 60) of (40 + 120) ha. Prefecture 47 plans nothing, so it has no coverage.
    model: sewage_area_coverage
    given:
      - input: source('inputs', 'sewage_sewer_areas')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", planned_area_ha: 40, served_area_ha: 40}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "36", planned_area_ha: 120, served_area_ha: 60}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "47", planned_area_ha: 0, served_area_ha: 0}
    expect:
      rows:
        - {prefecture_code: "13", coverage_fraction: 1}
        - {prefecture_code: "36", coverage_fraction: 0.5}
        - {prefecture_code: "47", coverage_fraction: null}
        - {prefecture_code: "00", coverage_fraction: 0.625}

  - name: below_threshold_inflow_reads_the_year_before
    description: >
      Substance 1 has PRTR results for FY2007: (6 + 4) kg x 0.75 / 0.25 in prefecture 13, and 8 kg x 0.5 / 0.5 unsplit.
      Substance 2 has them only for FY2008 and in another scenario, so it is quoted.
    model: sewage_below_threshold_inflow
    given:
      - input: ref('prtr_below_threshold_by_prefecture')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,substance_code,medium,release_kg
          s,2007,13,1200,1,water,6
          s,2007,13,1300,1,water,4
          s,2007,13,1300,1,air_etc,500
          s,2007,00,3300,1,water,8
          s,2008,13,1200,2,water,9
          t,2007,13,1200,2,water,9
      - input: ref('sewage_area_coverage')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", coverage_fraction: 0.75}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", coverage_fraction: 0.5}
      - input: source('inputs', 'sewage_quoted_below_threshold_inflow')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", inflow_kg: 99}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", inflow_kg: 11}
    expect:
      rows:
        - {fiscal_year: 2008, prefecture_code: "13", substance_code: "1", inflow_kg: 30, basis: formula}
        - {fiscal_year: 2008, prefecture_code: "00", substance_code: "1", inflow_kg: 8, basis: formula}
        - {fiscal_year: 2008, prefecture_code: "00", substance_code: "2", inflow_kg: 11, basis: quoted}

  - name: full_coverage_admits_no_release_to_water
    description: >
      At 100 % no release gives no inflow (13), and a release gives no answer (14); nor does one above 100 % (27) or
      without coverage (47). Where nothing is sewered, nothing flows in (36).
    model: sewage_below_threshold_inflow
    given:
      - input: ref('prtr_below_threshold_by_prefecture')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,substance_code,medium,release_kg
          s,2007,13,1,water,0
          s,2007,14,1,water,5
          s,2007,27,1,water,5
          s,2007,36,1,water,5
          s,2007,47,1,water,5
      - input: ref('sewage_area_coverage')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", coverage_fraction: 1}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "14", coverage_fraction: 1}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "27", coverage_fraction: 1.25}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "36", coverage_fraction: 0}
      - input: source('inputs', 'sewage_quoted_below_threshold_inflow')
        rows: []
    expect:
      rows:
        - {prefecture_code: "13", inflow_kg: 0}
        - {prefecture_code: "14", inflow_kg: null}
        - {prefecture_code: "27", inflow_kg: null}
        - {prefecture_code: "36", inflow_kg: 0}
        - {prefecture_code: "47", inflow_kg: null}

  - name: households_add_only_what_nonpoint_lacks
    description: 0.5 mg/L x 200 L x 100 days x 3,000 persons is 30 kg. Substance 309 is among the nonpoint transfers.
    model: sewage_household_inflow
    given:
      - input: source('inputs', 'sewered_population')
        rows: [{scenario: s, fiscal_year: 2008, prefecture_code: "13", population_persons: 3000}]
      - input: source('inputs', 'sewage_household_concentrations')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "232", concentration_mg_per_l: 0.5}
          - {scenario: s, fiscal_year: 2008, substance_code: "309", concentration_mg_per_l: 2}
      - input: source('inputs', 'sewage_household_discharge')
        rows: [{scenario: s, fiscal_year: 2008, discharge_l_per_person_day: 200, discharge_days: 100}]
      - input: source('inputs', 'sewage_nonpoint_transfers')
        rows: [{scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "309", transfer_kg: 7}]
    expect:
      rows: [{prefecture_code: "13", substance_code: "232", inflow_kg: 30}]

  - name: domestic_studies_come_before_foreign_ones
    model: sewage_runoff_concentrations
    given:
      - input: source('inputs', 'sewage_runoff_studies')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "1", study: a, concentration_ug_per_l: 350}
          - {scenario: s, fiscal_year: 2008, substance_code: "1", study: b, concentration_ug_per_l: 340}
          - {scenario: s, fiscal_year: 2008, substance_code: "1", study: c, concentration_ug_per_l: 45}
          - {scenario: s, fiscal_year: 2008, substance_code: "68", study: c, concentration_ug_per_l: 7}
      - input: source('inputs', 'sewage_domestic_studies')
        rows: [{scenario: s, fiscal_year: 2008, study: a}, {scenario: s, fiscal_year: 2008, study: b}]
    expect:
      rows: [{substance_code: "1", concentration_ug_per_l: 345}, {substance_code: "68", concentration_ug_per_l: 7}]

  - name: runoff_is_concentration_times_storm_water
    description: 345 micrograms a litre in 2 million cubic metres are 690 kg.
    model: sewage_runoff_inflow
    given:
      - input: source('inputs', 'sewage_storm_water')
        rows: [{scenario: s, fiscal_year: 2008, prefecture_code: "13", volume_m3: 2000000}]
      - input: ref('sewage_runoff_concentrations')
        rows: [{scenario: s, fiscal_year: 2008, substance_code: "1", concentration_ug_per_l: 345}]
    expect:
      rows: [{prefecture_code: "13", substance_code: "1", inflow_kg: 690}]
