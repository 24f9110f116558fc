models:
  - name: voc_reductions
    description: |
      One row per prefecture, source and industry that a row of `voc_controls` reduces.

      {{ doc('voc_controls') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, industry_code, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: reduction_fraction, data_type: double precision, description: The part of the emission that the control removes.}

  - name: voc_controlled_emissions
    description: >
      One row per source, industry, substance and basis, with mixtures not yet decomposed. `voc_detail` is built on it.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: substance_code, data_type: text, description: The substance or mixture as the source states it.}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
      - {name: industry_basis, data_type: text, description: "The same as `basis`, for the split by industry."}
      - {name: emission_t, data_type: double precision, description: "The national emission after controls, in tonnes a year."}
      - {name: before_controls_t, data_type: double precision, description: "The national emission before controls, in tonnes a year."}

unit_tests:
  - name: a_control_for_one_industry_beats_one_for_all
    model: voc_reductions
    given:
      - input: source('inputs', 'voc_controls')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", source_code: "311", reduction_percent: 25}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", source_code: "311", industry_code: "30", reduction_percent: 50}
      - input: ref('voc_source_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "25"}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30"}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "30"}
    expect:
      rows:
        - {source_code: "311", industry_code: "25", reduction_fraction: 0.25}
        - {source_code: "311", industry_code: "30", reduction_fraction: 0.5}

  - name: the_nation_falls_by_what_a_prefecture_cuts
    description: Chiba has a quarter of the 80 t of paint and halves it. Ink has no control.
    model: voc_controlled_emissions
    given:
      - input: ref('voc_source_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", emission_t: 80}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "30", emission_t: 8}
      - input: ref('voc_reductions')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", source_code: "311", industry_code: "30", reduction_fraction: 0.5}
      - input: ref('voc_prefecture_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", industry_code: "30", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "13", industry_code: "30", share_fraction: 0.75}
    expect:
      rows:
        - {source_code: "311", emission_t: 70, before_controls_t: 80}
        - {source_code: "312", emission_t: 8, before_controls_t: 8}
