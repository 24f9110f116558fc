models:
  - name: voc_prefecture_shares
    description: |
      One row per prefecture and industry, with the prefecture's share of the industry's VOC emission.

      {{ doc('voc_prefectures') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: share_fraction, data_type: double precision, description: The share; those of an industry sum to 1.}
      - {name: is_approximate, data_type: boolean, description: "{{ doc('is_approximate') }}"}

unit_tests:
  - name: factors_bend_the_shares_of_all_but_fuel_retail
    description: >
      Industry 16 splits 50 x 3 to 50 x 1 (no factor). Fuel retail splits 10 t to 30 t, whatever share is loaded for it.
      Industry 77 has no shares.
    model: voc_prefecture_shares
    given:
      - input: source('inputs', 'voc_prefecture_industry_shares')
        rows:
          - {scenario: s, fiscal_year: 2016, prefecture_code: "13", industry_code: "16", share_percent: 50}
          - {scenario: s, fiscal_year: 2016, prefecture_code: "36", industry_code: "16", share_percent: 50}
          - {scenario: s, fiscal_year: 2016, prefecture_code: "13", industry_code: "603", share_percent: 100}
      - input: source('inputs', 'voc_prefecture_factors')
        rows: [{scenario: s, fiscal_year: 2016, prefecture_code: "13", factor_ratio: 3}]
      - input: ref('voc_service_station_emissions')
        rows:
          - {scenario: s, fiscal_year: 2016, prefecture_code: "13", industry_code: "603", emission_t: 10}
          - {scenario: s, fiscal_year: 2016, prefecture_code: "36", industry_code: "603", emission_t: 30}
      - input: ref('voc_source_emissions')
        rows:
          - {scenario: s, fiscal_year: 2016, industry_code: "16"}
          - {scenario: s, fiscal_year: 2016, industry_code: "77"}
    expect:
      rows:
        - {prefecture_code: "13", industry_code: "16", share_fraction: 0.75, is_approximate: true}
        - {prefecture_code: "36", industry_code: "16", share_fraction: 0.25, is_approximate: false}
        - {prefecture_code: "13", industry_code: "603", share_fraction: 0.25, is_approximate: false}
        - {prefecture_code: "36", industry_code: "603", share_fraction: 0.75, is_approximate: false}
        - {prefecture_code: "00", industry_code: "77", share_fraction: 1, is_approximate: false}
