models:
  - name: voc_by_industry
    description: "{{ doc('voc_by_industry') }}"
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, industry_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: emission_t, data_type: double precision, description: "{{ doc('emission_t') }}"}
      - {name: before_controls_t, data_type: double precision, description: "{{ doc('before_controls_t') }}"}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - valid_amounts:
          name: voc_every_industry_has_an_amount
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: a dataset of that source lacks a factor for that industry.}}

  - name: voc_by_prefecture
    description: "{{ doc('voc_by_prefecture') }}"
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - {name: emission_t, description: "{{ doc('emission_t') }}"}
      - {name: basis, description: "{{ doc('basis') }}"}
      - {name: is_approximate, description: "{{ doc('is_approximate') }}"}
    data_tests:
      - conserves:
          name: voc_prefectures_sum_to_nation
          arguments: {whole: ref('voc_by_industry'), keys: [source_code, industry_code], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_prefecture_indicators or voc_prefecture_industry_shares of that industry, or voc_prefecture_factors,
                are all zero.

  - name: voc_detail
    description: "{{ doc('voc_detail') }}"
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - {name: substance_code, description: "{{ doc('voc_substance_code') }}"}
      - {name: emission_t, description: "{{ doc('emission_t') }}"}
      - {name: ozone_potential_t, description: "{{ doc('ozone_potential_t') }}"}
      - {name: has_mir, description: "{{ doc('has_mir') }}"}
      - {name: basis, description: "{{ doc('basis') }}"}
      - {name: is_approximate, description: "{{ doc('is_approximate') }}"}

unit_tests:
  - name: a_control_acts_after_the_split_by_prefecture
    description: Of 80 t, Chiba has a quarter and halves it; Tokyo keeps its 60 t.
    model: voc_by_prefecture
    given:
      - input: ref('voc_by_industry')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", before_controls_t: 80}]
      - {input: ref('voc_own_prefecture_shares'), rows: []}
      - input: ref('voc_prefecture_shares')
        rows: &shares
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", industry_code: "30", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "13", industry_code: "30", share_fraction: 0.75}
      - input: ref('voc_reductions')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", source_code: "311", industry_code: "30", remaining_fraction: 0.5}
    expect:
      rows: [{prefecture_code: "12", emission_t: 10}, {prefecture_code: "13", emission_t: 60}]

  - name: detail_decomposes_then_splits_and_controls
    description: >
      64 t of a mixture are half a, half b, and 16 t are pure a. Chiba takes a quarter and halves it. Tokyo replaces its
      24 t of b by as much of the mixture. Only a has an MIR.
    model: voc_detail
    given:
      - input: ref('voc_controlled_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", substance_code: m, before_controls_t: 64}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", substance_code: a, before_controls_t: 16}
      - input: ref('voc_speciation')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", substance_code: m, component_code: a, share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "311", substance_code: m, component_code: b, share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "311", substance_code: a, component_code: a, share_fraction: 1}
      - input: ref('voc_reactivities')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: a, mir_g_per_g: 4}]
      - {input: ref('voc_own_prefecture_shares'), rows: []}
      - {input: ref('voc_prefecture_shares'), rows: *shares}
      - input: ref('voc_applied_controls')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,prefecture_code,target,reduction_fraction,substitute_code,substitute_t
          s,2017,311,30,12,b,0.5,,0
          s,2017,311,30,12,other,0.5,,0
          s,2017,311,30,13,b,1,m,24
    expect:
      rows:
        - {prefecture_code: "12", substance_code: a, emission_t: 6, ozone_potential_t: 24}
        - {prefecture_code: "12", substance_code: b, emission_t: 4, ozone_potential_t: 0}
        - {prefecture_code: "13", substance_code: a, emission_t: 48, ozone_potential_t: 192}
        - {prefecture_code: "13", substance_code: b, emission_t: 12, ozone_potential_t: 0}
