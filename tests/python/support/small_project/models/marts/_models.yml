models:
  - name: dim_scenario
    config: {contract: {enforced: true}}
    columns:
      - {name: scenario, data_type: text, constraints: [{type: primary_key}]}
      - {name: parent, data_type: text}
      - {name: is_shipped, data_type: boolean}
  - name: prtr_below_threshold
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
    columns:
      - {name: scenario, data_type: text}
      - {name: fiscal_year, data_type: integer}
      - {name: source_code, data_type: text}
      - {name: industry_code, data_type: text}
      - {name: substance_code, data_type: text}
      - {name: release_kg, data_type: double precision}
  - name: shares
    description: "A prefecture's share: 100 % in all, or $$ \\ 1."
    config:
      contract: {enforced: true}
      meta: {lookups: [[prefecture_code]]}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
    columns:
      - {name: scenario, data_type: text}
      - {name: fiscal_year, data_type: integer}
      - {name: prefecture_code, data_type: text}
      - {name: share_fraction, data_type: double precision}
    data_tests:
      - valid_amounts:
          name: every_prefecture_has_a_share
          arguments: {amounts: [share_fraction]}
          config: {meta: {likely_input: establishments are all zero.}}

unit_tests:
  - name: one_prefecture_takes_all
    model: shares
    given: [{input: "source('inputs', 'establishments')", rows: [{establishments: 3}]}]
    expect: {rows: [{share_fraction: 1}]}
