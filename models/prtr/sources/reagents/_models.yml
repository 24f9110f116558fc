models:
  - name: prtr_reagent_use
    description: One row per substance, with its use as a reagent.

  - name: prtr_reagent_releases
    description: "{{ doc('prtr_reagents') }}"

unit_tests:
  - name: reagent_use_is_the_whole_demand
    model: prtr_reagent_use
    given:
      - input: source('inputs', 'prtr_reagent_demand')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "145", demand_t: 1112}]
    expect:
      rows: [{source_code: reagents, substance_code: "145", use_t: 1112}]
