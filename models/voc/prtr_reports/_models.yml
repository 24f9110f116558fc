models:
  - name: voc_against_prtr
    description: |
      One row per industry and substance, in a year with `voc_prtr_reported_releases`: the inventory's national emission
      beside the release that was reported. They overlap, so never add the two.

      {{ doc('voc_prtr_reports') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_voc_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('voc_substance_code') }}"}
      - name: industry_codes
        data_type: text
        description: "The industries that the row holds, such as `27 28 29`, which PRTR counts as one."
      - name: inventory_t
        data_type: double precision
        description: "The inventory's emission before any controls, in t a year."
      - {name: reported_t, data_type: double precision, description: "The release to air that was reported to PRTR, in t a year."}

unit_tests:
  - name: industries_that_prtr_counts_as_one_stand_together
    description: >
      Industries 27 and 28 emit 8 t of toluene and 16 t of a mixture that is a quarter toluene, and report 3 t in two
      prefectures. Industry 16 emits toluene and reports none. Nobody reports the rest of the mixture, and PRTR has no
      households.
    model: voc_against_prtr
    given:
      - input: source('inputs', 'voc_prtr_reported_releases')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "11", industry_code: "3000", substance_code: t, release_kg: 1000}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", industry_code: "3000", substance_code: t, release_kg: 2000}
      - input: source('inputs', 'voc_prtr_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, industry_code: "27", prtr_industry_code: "3000"}
          - {scenario: s, fiscal_year: 2017, industry_code: "28", prtr_industry_code: "3000"}
          - {scenario: s, fiscal_year: 2017, industry_code: "16", prtr_industry_code: "1900"}
      - input: ref('voc_source_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,substance_code,emission_t
          s,2017,311,27,t,8
          s,2017,311,28,m,16
          s,2017,311,16,t,5
          s,2017,311,99,t,7
      - input: ref('voc_speciation')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,substance_code,component_code,share_fraction
          s,2017,311,t,t,1
          s,2017,311,m,t,0.25
          s,2017,311,m,x,0.75
    expect:
      rows:
        - {industry_code: "27", industry_codes: 27 28, substance_code: t, inventory_t: 12, reported_t: 3}
        - {industry_code: "16", industry_codes: "16", substance_code: t, inventory_t: 5, reported_t: 0}
