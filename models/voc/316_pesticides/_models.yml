models:
  - name: voc_pesticide_emissions
    description: "{{ doc('voc_pesticides') }}"

unit_tests:
  - name: pesticides_are_filed_by_product_and_user
    description: Household insecticide has no industry.
    model: voc_pesticide_emissions
    given:
      - input: source('inputs', 'voc_pesticide_prtr_releases')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, product: pesticide, user_group: non_household, release_t: 7}
          - {scenario: s, fiscal_year: 2017, substance_code: a, product: pesticide, user_group: household, release_t: 2}
          - {scenario: s, fiscal_year: 2017, substance_code: b, product: insecticide, user_group: household, release_t: 1}
      - input: source('inputs', 'voc_pesticide_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, product: pesticide, user_group: non_household, industry_code: "01"}
          - {scenario: s, fiscal_year: 2017, product: pesticide, user_group: household, industry_code: "99"}
    expect:
      rows:
        - {source_code: "316", industry_code: "01", substance_code: a, emission_t: 7}
        - {source_code: "316", industry_code: "99", substance_code: a, emission_t: 2}
        - {source_code: "316", industry_code: null, substance_code: b, emission_t: 1}
