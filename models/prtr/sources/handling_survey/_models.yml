models:
  - name: prtr_handling_weights
    description: One row per industry of sterilants, surface treatment and reagents, with its weight.

unit_tests:
  - name: industries_weigh_what_they_handle
    model: prtr_handling_weights
    given:
      - input: source('inputs', 'prtr_surveyed_handling')
        rows: [{scenario: s, fiscal_year: 2006, source_code: reagents, industry_code: "9140", handled_kg: 30, sites: 2}]
    expect:
      rows: [{source_code: reagents, industry_code: "9140", weight: 30}]
