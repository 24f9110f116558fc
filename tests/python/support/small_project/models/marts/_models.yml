models:
  - name: dim_scenario
    config: {meta: {primary_key: [scenario]}}
  - name: prtr_below_threshold
    config: {meta: {primary_key: [scenario, fiscal_year], references: {scenario: dim_scenario}}}
  - name: shares
    description: "A prefecture's share: 100 % in all, or $$ \\ 1."
    config:
      meta:
        primary_key: [scenario, fiscal_year, prefecture_code]
        references: {scenario: dim_scenario}
        lookups: [[prefecture_code]]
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
