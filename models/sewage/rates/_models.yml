models:
  - name: sewage_scaled_measured_rates
    description: One row per substance that has measured rates, which sum to at most 1.

  - name: sewage_formula_rates
    description: One row per substance that has properties, with its rates to air and sludge before any correction.

  - name: sewage_biodegradation
    description: One row per substance that was tested, with the share that is taken to biodegrade.

  - name: sewage_estimated_rates
    description: One row per substance that has properties or a simulation, with its rates by methods 2 to 5.

unit_tests:
  - name: measured_rates_above_100_percent_are_scaled_down
    description: Substance 1 sums to 160 %, and 47 has 105 % in water alone. The 75 % of substance 9 stay as they are.
    model: sewage_scaled_measured_rates
    given:
      - input: source('inputs', 'sewage_measured_rates')
        rows:
          - {substance_code: "1", water_percent: 40, air_percent: 20, ash_percent: 100}
          - {substance_code: "47", water_percent: 105}
          - {substance_code: "9", water_percent: 50, air_percent: 25}
    expect:
      rows:
        - {substance_code: "1", water_fraction: 0.25, air_fraction: 0.125, ash_fraction: 0.625}
        - {substance_code: "47", water_fraction: 1, air_fraction: 0, ash_fraction: 0}
        - {substance_code: "9", water_fraction: 0.5, air_fraction: 0.25, ash_fraction: 0}

  - name: air_follows_henry_and_sludge_follows_pow
    description: >
      Air is 0.5 x (1 - 1 / (1 + 0.75 x 2^2)) and sludge 1 - 1 / (1 + 0.125 x 8). A Henry constant that is zero or
      unknown gives no air.
    model: sewage_formula_rates
    given:
      - input: source('inputs', 'sewage_substance_properties')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "2", octanol_water_ratio: 8, henry_ratio: 2}
          - {scenario: s, fiscal_year: 2008, substance_code: "3", octanol_water_ratio: 0, henry_ratio: 0}
          - {scenario: s, fiscal_year: 2008, substance_code: "246", octanol_water_ratio: 24}
      - input: source('inputs', 'sewage_rate_coefficients')
        format: csv
        rows: |
          scenario,fiscal_year,air_ceiling_fraction,air_coefficient,air_exponent,sludge_coefficient
          s,2008,0.5,0.75,2,0.125
    expect:
      rows:
        - {substance_code: "2", air_fraction: 0.375, sludge_fraction: 0.5}
        - {substance_code: "3", air_fraction: 0, sludge_fraction: 0}
        - {substance_code: "246", air_fraction: 0, sludge_fraction: 0.75}

  - name: biodegradation_prefers_the_risk_assessment
    description: Values below 0 and above 100 % are cut off there, and a test without an accepted value gives zero.
    model: sewage_biodegradation
    given:
      - input: source('inputs', 'sewage_biodegradation_tests')
        rows:
          - {substance_code: "7", risk_assessment_percent: 75, guideline_high_percent: 25}
          - {substance_code: "40", guideline_high_percent: 116}
          - {substance_code: "59", guideline_high_percent: -5}
          - {substance_code: "116"}
    expect:
      rows:
        - {substance_code: "7", degraded_fraction: 0.75}
        - {substance_code: "40", degraded_fraction: 1}
        - {substance_code: "59", degraded_fraction: 0}
        - {substance_code: "116", degraded_fraction: 0}

  - name: simulation_and_biodegradation_correct_the_formula
    description: >
      The formula gives a to d a quarter each to air and sludge. Half of b degrades. The simulation puts half of c in
      air; it puts 100 % of d in both media, which is scaled down, and d's biodegradation of zero still counts. The
      simulation of e lacks sludge, and there is no formula to fill it.
    model: sewage_estimated_rates
    given:
      - input: ref('sewage_formula_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: a, air_fraction: 0.25, sludge_fraction: 0.25}
          - {scenario: s, fiscal_year: 2008, substance_code: b, air_fraction: 0.25, sludge_fraction: 0.25}
          - {scenario: s, fiscal_year: 2008, substance_code: c, air_fraction: 0.25, sludge_fraction: 0.25}
          - {scenario: s, fiscal_year: 2008, substance_code: d, air_fraction: 0.25, sludge_fraction: 0.25}
      - input: source('inputs', 'sewage_simulated_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: c, air_percent: 50}
          - {scenario: s, fiscal_year: 2008, substance_code: d, air_percent: 100, sludge_percent: 100}
          - {scenario: s, fiscal_year: 2008, substance_code: e, air_percent: 50}
      - input: ref('sewage_biodegradation')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: b, degraded_fraction: 0.5}
          - {scenario: s, fiscal_year: 2008, substance_code: d, degraded_fraction: 0}
    expect:
      rows:
        - {substance_code: a, air_fraction: 0.25, water_fraction: 0.5, rate_method: "2"}
        - {substance_code: b, air_fraction: 0.125, water_fraction: 0.25, rate_method: "3"}
        - {substance_code: c, air_fraction: 0.5, water_fraction: 0.25, rate_method: "4"}
        - {substance_code: d, air_fraction: 0.5, water_fraction: 0, rate_method: "5"}
        - {substance_code: e, air_fraction: 0.5, water_fraction: null, rate_method: "4"}
