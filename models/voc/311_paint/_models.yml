models:
  - name: voc_paint_field_emissions
    description: One row per demand field and substance, in the years of the survey.

  - name: voc_paint_emissions
    description: "{{ doc('voc_paint') }}"

unit_tests:
  - name: paint_emits_the_surveyed_tonnes
    model: voc_paint_field_emissions
    given:
      - input: source('inputs', 'voc_paint_surveyed_emissions')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: ships, substance_code: a, emission_t: 12}]
    expect:
      rows: [{source_code: "311", demand_field: ships, emission_t: 12, basis: formula}]

  - name: paint_sums_its_own_fields
    model: voc_paint_emissions
    given:
      - input: ref('voc_field_industry_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,demand_field,industry_code,substance_code,emission_t
          s,2017,311,a,25,x,3
          s,2017,311,b,25,x,4
          s,2017,0,a,25,x,9
    expect:
      rows: [{source_code: "311", industry_code: "25", emission_t: 7}]
