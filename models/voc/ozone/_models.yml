models:
  - name: voc_reactivities
    description: |
      One row per substance that has a maximum incremental reactivity.

      {{ doc('voc_ozone') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('voc_substance_code') }}"}
      - {name: mir_g_per_g, data_type: double precision, description: "The maximum incremental reactivity (MIR), in g of ozone per g of the substance."}

unit_tests:
  - name: isomers_stand_in_for_a_substance_without_an_mir
    description: Substance a takes the mean of 10 and 7; b has a value of its own, which comes first.
    model: voc_reactivities
    given:
      - input: source('inputs', 'voc_substance_reactivities')
        rows: [{scenario: s, fiscal_year: 2016, substance_code: b, mir_g_per_g: 5}]
      - input: source('inputs', 'voc_isomer_reactivities')
        rows:
          - {scenario: s, fiscal_year: 2016, substance_code: a, isomer_code: meta, mir_g_per_g: 10}
          - {scenario: s, fiscal_year: 2016, substance_code: a, isomer_code: para, mir_g_per_g: 7}
          - {scenario: s, fiscal_year: 2016, substance_code: b, isomer_code: meta, mir_g_per_g: 1}
    expect:
      rows: [{substance_code: a, mir_g_per_g: 8.5}, {substance_code: b, mir_g_per_g: 5}]
