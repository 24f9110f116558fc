models:
  - name: sewage_inflow_fates
    description: One row per prefecture, substance and fate of the inflow, which is `air`, `water`, `removed` or `unknown`.
    data_tests:
      - conserves:
          name: sewage_fates_sum_to_inflow
          arguments:
            whole: ref('sewage_inflow')
            keys: [prefecture_code, substance_code]
            measure: amount_kg
            whole_measure: inflow_kg
          config: {meta: {likely_input: sewage_quoted_rates of that substance sum to more than 100 %.}}

  - name: sewage_gross_releases
    description: One row per prefecture, substance and medium, before the plants' own reports are deducted.

  - name: sewage_deductions
    description: One row per prefecture, substance and medium, with the plants' own reports that fall to it.
    data_tests:
      - conserves:
          name: sewage_deductions_sum_to_plant_reports
          arguments:
            whole: source('inputs', 'sewage_plant_reported_releases')
            keys: [substance_code, medium]
            measure: reported_kg
          config: {meta: {likely_input: sewage_plant_reported_releases for that substance.}}

unit_tests:
  - name: inflow_is_released_removed_or_unknown
    description: (60 + 20) kg go a quarter to air and half to water. Substance 30 has no rates.
    model: sewage_inflow_fates
    given:
      - input: ref('sewage_inflow')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "2", inflow_kg: 60, basis: formula}
          - {scenario: s, fiscal_year: 2008, substance_code: "2", inflow_kg: 20, basis: quoted}
          - {scenario: s, fiscal_year: 2008, substance_code: "30", inflow_kg: 7, basis: formula}
      - input: ref('sewage_transfer_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "2", air_fraction: 0.25, water_fraction: 0.5, basis: formula}
    expect:
      rows:
        - {substance_code: "2", fate: air, amount_kg: 20, basis: mixed}
        - {substance_code: "2", fate: water, amount_kg: 40, basis: mixed}
        - {substance_code: "2", fate: removed, amount_kg: 20, basis: mixed}
        - {substance_code: "30", fate: unknown, amount_kg: 7, basis: formula}

  - name: an_effluent_standard_leaves_only_air
    description: Substance 1 is under a standard and 2 is not. A quoted release counts only for 322, which has no rates.
    model: sewage_gross_releases
    given:
      - input: ref('sewage_inflow_fates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "1", fate: air, amount_kg: 2, basis: formula}
          - {scenario: s, fiscal_year: 2008, substance_code: "1", fate: water, amount_kg: 28, basis: formula}
          - {scenario: s, fiscal_year: 2008, substance_code: "2", fate: water, amount_kg: 10, basis: formula}
          - {scenario: s, fiscal_year: 2008, substance_code: "2", fate: removed, amount_kg: 11, basis: formula}
          - {scenario: s, fiscal_year: 2008, substance_code: "322", fate: unknown, amount_kg: 6, basis: formula}
      - input: ref('sewage_transfer_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "1"}
          - {scenario: s, fiscal_year: 2008, substance_code: "2"}
      - input: source('inputs', 'sewage_quoted_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: "2", medium: water, gross_kg: 99}
          - {scenario: s, fiscal_year: 2008, substance_code: "322", medium: water, gross_kg: 5}
      - input: source('inputs', 'sewage_effluent_standard_substances')
        rows: [{scenario: s, fiscal_year: 2008, substance_code: "1"}]
    expect:
      rows:
        - {substance_code: "1", medium: air, gross_kg: 2, basis: formula}
        - {substance_code: "1", medium: water, gross_kg: 0, basis: formula}
        - {substance_code: "2", medium: water, gross_kg: 10, basis: formula}
        - {substance_code: "322", medium: water, gross_kg: 5, basis: quoted}

  - name: a_national_report_is_shared_by_gross_release
    description: >
      The nation's 8 kg of substance 266 go 30 : 10 to 00 and 13, which also reports 1 kg of its own. Substance 1 has no
      gross release to share by.
    model: sewage_deductions
    given:
      - input: source('inputs', 'sewage_plant_reported_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "266", medium: water, reported_kg: 8}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "266", medium: water, reported_kg: 1}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", medium: water, reported_kg: 9}
      - input: ref('sewage_gross_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "266", medium: water, gross_kg: 30}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "266", medium: water, gross_kg: 10}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "266", medium: air, gross_kg: 60}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "1", medium: water, gross_kg: 0}
    expect:
      rows:
        - {prefecture_code: "00", substance_code: "266", medium: water, reported_kg: 6}
        - {prefecture_code: "13", substance_code: "266", medium: water, reported_kg: 3}
        - {prefecture_code: "00", substance_code: "1", medium: water, reported_kg: 9}
