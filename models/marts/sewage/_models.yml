models:
  - name: sewage_inflow
    description: |
      {{ doc('sewage_inflow_rows') }}

      {{ doc('sewage_inflow') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, substance_code, inflow_source]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
      - {type: foreign_key, columns: [inflow_source], expression: inventory.dim_sewage_inflow_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: inflow_source, data_type: text, description: "{{ doc('inflow_source') }}"}
      - {name: inflow_kg, data_type: double precision, description: "{{ doc('inflow_kg') }}"}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - valid_amounts:
          name: sewage_every_inflow_has_an_amount
          arguments: {amounts: [inflow_kg]}
          config: {meta: {likely_input: sewage_household_discharge has no row for that year.}}

  - name: sewage_transfer_rates
    description: |
      {{ doc('sewage_transfer_rates') }}

      {{ doc('sewage_rates') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
      - {type: foreign_key, columns: [rate_method], expression: inventory.dim_sewage_rate_method}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: air_fraction, data_type: double precision, description: "{{ doc('air_fraction') }}"}
      - {name: water_fraction, data_type: double precision, description: "{{ doc('water_fraction') }}"}
      - {name: rate_method, data_type: text, description: "{{ doc('rate_method') }}"}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - valid_amounts:
          name: sewage_every_rate_has_a_value
          arguments: {amounts: [air_fraction, water_fraction]}
          config:
            meta:
              likely_input: >-
                sewage_substance_properties lacks a substance that sewage_simulated_rates gives for one medium only, or
                sewage_rate_coefficients has no row for that year.

  - name: sewage_releases
    description: |
      {{ doc('sewage_releases_rows') }}

      {{ doc('sewage_releases') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, substance_code, medium]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
      - {type: foreign_key, columns: [medium], expression: inventory.dim_medium}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: medium, data_type: text, description: "{{ doc('sewage_medium') }}"}
      - {name: gross_kg, data_type: double precision, description: "{{ doc('gross_kg') }}"}
      - {name: release_kg, data_type: double precision, description: "{{ doc('sewage_release_kg') }}"}
      - {name: basis, data_type: text, description: "{{ doc('sewage_release_basis') }}"}
    data_tests:
      - valid_amounts:
          name: sewage_every_release_has_an_amount
          arguments: {amounts: [gross_kg, release_kg]}
          config: {meta: {likely_input: sewage_quoted_releases or the inflow of that substance.}}

  - name: sewage_releases_by_prefecture
    description: "{{ doc('sewage_releases_by_prefecture') }}"
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('split_prefecture_code') }}"}
      - {name: substance_code, description: "{{ doc('prtr_substance_code') }}"}
      - {name: medium, description: "{{ doc('sewage_medium') }}"}
      - {name: release_kg, description: "{{ doc('sewage_prefecture_release_kg') }}"}
      - {name: is_approximate, description: "{{ doc('sewage_is_approximate') }}"}

  - name: sewage_substances_without_rates
    description: >
      One row per substance that flows into sewage plants and is missing from `sewage_releases`, because it has neither
      transfer rates nor a quoted release. Its release is unknown, not zero.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: inflow_kg, data_type: double precision, description: "The national inflow from all sources, in kg a year."}

  - name: dim_sewage_inflow_source
    description: One row per source of inflow to sewage plants.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [inflow_source]}
    columns:
      - {name: inflow_source, data_type: text, description: "The source's code."}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_sewage_rate_method
    description: One row per way of setting a transfer rate.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [rate_method]}
    columns:
      - {name: rate_method, data_type: text, description: Its number in table 22-14 of the report.}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

unit_tests:
  - name: five_sources_flow_into_the_plants
    model: sewage_inflow
    given:
      - {input: "source('inputs', 'sewage_reported_transfers')", rows: [{transfer_kg: 1}]}
      - {input: ref('sewage_below_threshold_inflow'), rows: [{inflow_kg: 2, basis: quoted}]}
      - {input: "source('inputs', 'sewage_nonpoint_transfers')", rows: [{transfer_kg: 3}]}
      - {input: ref('sewage_household_inflow'), rows: [{inflow_kg: 4}]}
      - {input: ref('sewage_runoff_inflow'), rows: [{inflow_kg: 5}]}
    expect:
      rows:
        - {inflow_source: reported, inflow_kg: 1, basis: formula}
        - {inflow_source: below_threshold, inflow_kg: 2, basis: quoted}
        - {inflow_source: nonpoint, inflow_kg: 3, basis: formula}
        - {inflow_source: household_other, inflow_kg: 4, basis: formula}
        - {inflow_source: road_runoff, inflow_kg: 5, basis: formula}

  - name: measured_rates_come_before_estimated_and_quoted
    model: sewage_transfer_rates
    given:
      - input: ref('sewage_scaled_measured_rates')
        rows: [{scenario: s, fiscal_year: 2008, substance_code: a, air_fraction: 0, water_fraction: 0.125}]
      - input: ref('sewage_estimated_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: a, air_fraction: 0.5, water_fraction: 0.5,
             rate_method: "2"}
          - {scenario: s, fiscal_year: 2008, substance_code: b, air_fraction: 0.5, water_fraction: 0.25,
             rate_method: "5"}
      - input: source('inputs', 'sewage_quoted_rates')
        rows:
          - {scenario: s, fiscal_year: 2008, substance_code: b, air_percent: 25, water_percent: 75,
             rate_method: "2"}
          - {scenario: s, fiscal_year: 2008, substance_code: c, air_percent: 25, water_percent: 75,
             rate_method: "2"}
    expect:
      rows:
        - {substance_code: a, air_fraction: 0, water_fraction: 0.125, rate_method: "1", basis: formula}
        - {substance_code: b, air_fraction: 0.5, water_fraction: 0.25, rate_method: "5", basis: formula}
        - {substance_code: c, air_fraction: 0.25, water_fraction: 0.75, rate_method: "2", basis: quoted}

  - name: plant_reports_are_deducted_down_to_zero
    description: Prefecture 13 reports less than its gross release, 14 more, and 36 nothing.
    model: sewage_releases
    given:
      - input: ref('sewage_gross_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "266", medium: water, gross_kg: 10}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "14", substance_code: "266", medium: water, gross_kg: 10}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "36", substance_code: "266", medium: water, gross_kg: 10}
      - input: ref('sewage_deductions')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "266", medium: water, reported_kg: 3}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "14", substance_code: "266", medium: water, reported_kg: 50}
    expect:
      rows:
        - {prefecture_code: "13", gross_kg: 10, release_kg: 7}
        - {prefecture_code: "14", gross_kg: 10, release_kg: 0}
        - {prefecture_code: "36", gross_kg: 10, release_kg: 10}

  - name: inflow_without_rates_or_quoted_release_is_listed
    model: sewage_substances_without_rates
    given:
      - input: ref('sewage_inflow_fates')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "30", fate: unknown, amount_kg: 7}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "13", substance_code: "30", fate: unknown, amount_kg: 2}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "322", fate: unknown, amount_kg: 5}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", fate: water, amount_kg: 10}
      - input: source('inputs', 'sewage_quoted_releases')
        rows: [{scenario: s, fiscal_year: 2008, substance_code: "322"}]
    expect:
      rows: [{substance_code: "30", inflow_kg: 9}]

  - name: a_prefecture_adds_its_share_of_the_remainder
    description: Prefecture 11 has 5 kg of its own and 3/4 of 80 kg. Nothing of substance 2 remains, so its rows are exact.
    model: sewage_releases_by_prefecture
    given:
      - input: ref('sewage_releases')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "1", release_kg: 80}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "11", substance_code: "1", release_kg: 5}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "00", substance_code: "2", release_kg: 0}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "11", substance_code: "2", release_kg: 7}
      - input: ref('sewage_prefecture_shares')
        rows:
          - {scenario: s, fiscal_year: 2008, prefecture_code: "11", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2008, prefecture_code: "36", share_fraction: 0.25}
    expect:
      rows:
        - {prefecture_code: "11", substance_code: "1", release_kg: 65, is_approximate: true}
        - {prefecture_code: "36", substance_code: "1", release_kg: 20, is_approximate: true}
        - {prefecture_code: "11", substance_code: "2", release_kg: 7, is_approximate: false}
        - {prefecture_code: "36", substance_code: "2", release_kg: 0, is_approximate: false}
