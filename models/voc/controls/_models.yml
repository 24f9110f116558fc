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
      - {name: reduction_fraction, data_type: double precision, description: The part of the emission that controls remove.}
      - name: remaining_fraction
        data_type: double precision
        description: The emission after controls over that before them. With substitutes it can exceed 1.

  - name: voc_controlled_components
    description: One row per industry, delivered substance and component of a source that has controls, before them.

  - name: voc_applied_controls
    description: One row per prefecture, source, industry and target that a row of `voc_controls` applies to.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, source_code, industry_code, target]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
      - {type: foreign_key, columns: [substitute_code], expression: inventory.dim_voc_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - name: target
        data_type: text
        description: "The code of a substance that some control of the source names, or `other` for all the rest."
      - name: reduction_fraction
        data_type: double precision
        description: "The part of the target that is removed, from 0 to 1."
      - {name: removed_t, data_type: double precision, description: "What is removed, in t a year."}
      - {name: substitute_code, data_type: text, description: "What is emitted in its place; null where nothing is."}
      - {name: substitute_t_per_t, data_type: double precision, description: "Tonnes of substitute for each tonne removed."}
      - {name: substitute_t, data_type: double precision, description: "The emission of the substitute, in t a year."}

  - name: voc_remaining_components
    description: The rows of `voc_controlled_components` after controls, and a row for each component of a substitute.

  - name: voc_control_effects
    description: >
      One row per prefecture and source that has controls, with the tonnes that go and those that come in their place.
      Where `is_ozone_incomplete`, say so beside the change in ozone potential.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, source_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: removed_t, data_type: double precision, description: "What controls remove, in t a year."}
      - {name: substitute_t, data_type: double precision, description: "What they emit as substitutes, in t a year."}
      - {name: removed_without_mir_t, data_type: double precision, description: "The part of `removed_t` that has no MIR, in t."}
      - name: substitute_without_mir_t
        data_type: double precision
        description: "The part of `substitute_t` that has no MIR, in t."
      - name: is_ozone_incomplete
        data_type: boolean
        description: "True where tonnes move to or from a substance without an MIR."

  - name: voc_controlled_emissions
    description: >
      One row per source, industry, substance and basis, with mixtures not yet decomposed. `voc_detail` is built on it.
      A control on one substance changes what a mixture consists of, so take substances from `voc_by_substance`.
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
  - name: a_control_reaches_a_substance_inside_a_mixture
    description: A quarter of the 32 t of m is a, which a control names. Ink has no control.
    model: voc_controlled_components
    given:
      - input: source('inputs', 'voc_controls')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "11", source_code: "311", substance_code: a}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", source_code: "311", substance_code: a}
      - input: ref('voc_source_emissions')
        rows: &emissions
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", substance_code: m, emission_t: 32,
             basis: formula, industry_basis: formula}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "30", substance_code: m, emission_t: 8,
             basis: formula, industry_basis: formula}
      - input: ref('voc_speciation')
        format: csv
        rows: &speciation |
          scenario,fiscal_year,source_code,substance_code,component_code,share_fraction
          s,2017,311,m,a,0.25
          s,2017,311,m,b,0.75
          s,2017,311,n,c,0.5
          s,2017,311,n,d,0.5
    expect:
      format: csv
      rows: &components |
        scenario,fiscal_year,source_code,industry_code,substance_code,basis,industry_basis,component_code,target,before_controls_t
        s,2017,311,30,m,formula,formula,a,a,8
        s,2017,311,30,m,formula,formula,b,other,24

  - name: one_control_applies_and_the_substance_comes_before_the_industry
    description: >
      Prefecture 11 has all four kinds of control, 12 lacks the first, 13 the first two, and 14 has only the last. Each
      has a quarter of the 8 t of a and the 24 t of others. A control for another industry does nothing.
    model: voc_applied_controls
    given:
      - input: source('inputs', 'voc_controls')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,prefecture_code,industry_code,substance_code,reduction_percent,substitute_code,substitute_t_per_t
          s,2017,311,11,30,a,100,n,2
          s,2017,311,11,,a,75,,
          s,2017,311,11,30,,50,,
          s,2017,311,11,,,25,,
          s,2017,311,12,,a,75,n,
          s,2017,311,12,30,,50,,
          s,2017,311,12,,,25,,
          s,2017,311,13,30,,50,,
          s,2017,311,13,,,25,,
          s,2017,311,14,,,25,,
          s,2017,311,14,25,a,100,,
      - {input: ref('voc_controlled_components'), format: csv, rows: *components}
      - {input: ref('voc_own_prefecture_shares'), rows: []}
      - input: ref('voc_prefecture_shares')
        format: csv
        rows: &shares |
          scenario,fiscal_year,prefecture_code,industry_code,share_fraction
          s,2017,11,30,0.25
          s,2017,12,30,0.25
          s,2017,13,30,0.25
          s,2017,14,30,0.25
    expect:
      format: csv
      rows: |
        prefecture_code,target,reduction_fraction,removed_t,substitute_t
        11,a,1,2,4
        11,other,0.5,3,0
        12,a,0.75,1.5,1.5
        12,other,0.5,3,0
        13,a,0.5,1,0
        13,other,0.5,3,0
        14,a,0.25,0.5,0
        14,other,0.25,1.5,0

  - name: the_nation_loses_what_is_removed_and_gains_the_substitute
    description: Prefecture 11 replaces its 2 t of a by 4 t of the mixture n, and 12 halves its 6 t of others.
    model: voc_remaining_components
    given:
      - &before {input: ref('voc_controlled_components'), format: csv, rows: *components}
      - &applied
        input: ref('voc_applied_controls')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,prefecture_code,target,reduction_fraction,removed_t,substitute_code,substitute_t_per_t,substitute_t
          s,2017,311,30,11,a,1,2,n,2,4
          s,2017,311,30,12,other,0.5,3,,0,0
      - {input: ref('voc_own_prefecture_shares'), rows: []}
      - {input: ref('voc_prefecture_shares'), format: csv, rows: *shares}
      - {input: ref('voc_speciation'), format: csv, rows: *speciation}
    expect:
      format: csv
      rows: &remaining |
        scenario,fiscal_year,source_code,industry_code,substance_code,basis,industry_basis,component_code,emission_t
        s,2017,311,30,m,formula,formula,a,6
        s,2017,311,30,m,formula,formula,b,21
        s,2017,311,30,n,formula,formula,c,2
        s,2017,311,30,n,formula,formula,d,2

  - name: a_substitute_gets_a_row_of_its_own
    model: voc_controlled_emissions
    given:
      - {input: ref('voc_source_emissions'), rows: *emissions}
      - {input: ref('voc_remaining_components'), format: csv, rows: *remaining}
    expect:
      rows:
        - {source_code: "311", substance_code: m, emission_t: 27, before_controls_t: 32}
        - {source_code: "311", substance_code: n, emission_t: 4, before_controls_t: 0}
        - {source_code: "312", substance_code: m, emission_t: 8, before_controls_t: 8}

  - name: an_industry_falls_by_the_weighted_mean_of_its_targets
    description: Of its 8 t, prefecture 11 removes 2 and adds 4, and 12 removes 3.
    model: voc_reductions
    given: [*before, *applied]
    expect:
      rows:
        - {prefecture_code: "11", reduction_fraction: 0.25, remaining_fraction: 1.25}
        - {prefecture_code: "12", reduction_fraction: 0.375, remaining_fraction: 0.625}

  - name: the_ozone_effect_is_incomplete_where_moved_tonnes_lack_an_mir
    description: Substance a has no MIR, nor has d, which is half of the substitute.
    model: voc_control_effects
    given:
      - *before
      - *applied
      - {input: ref('voc_speciation'), format: csv, rows: *speciation}
      - input: ref('voc_reactivities')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: b, mir_g_per_g: 1}
          - {scenario: s, fiscal_year: 2017, substance_code: c, mir_g_per_g: 1}
    expect:
      format: csv
      rows: |
        prefecture_code,removed_t,substitute_t,removed_without_mir_t,substitute_without_mir_t,is_ozone_incomplete
        11,2,4,2,2,true
        12,3,0,0,0,false
