models:
  - name: voc_rubber_reports
    description: One row a year, with the whole country's tonnes.

  - name: voc_rubber_substance_shares
    description: One row per substance, with its emission in the survey and its share of all substances.

  - name: voc_rubber_emissions
    description: "{{ doc('voc_rubber') }}"
    data_tests:
      - conserves:
          name: voc_rubber_substances_sum_to_report
          arguments: {whole: ref('voc_rubber_reports'), keys: [], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_rubber_plan_emissions has a capture rate of 0, voc_rubber_solvent_use has no tonnes, or
                voc_rubber_product_balances has no use for one of its products.

unit_tests:
  - name: rubber_is_divided_by_its_capture_rate
    model: voc_rubber_reports
    given:
      - input: source('inputs', 'voc_rubber_plan_emissions')
        rows: [{reported_t: 30, capture_percent: 75}]
    expect:
      rows: [{emission_t: 40}]

  - name: rubber_shares_weigh_use_by_emission_factor
    description: Tyres emit all and footwear a quarter, so a has 4 + 2 and b has 2. Product x has no factor, so c has no share.
    model: voc_rubber_substance_shares
    given:
      - input: source('inputs', 'voc_rubber_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, product_code: tyres, substance_code: a, use_t: 4}
          - {scenario: s, fiscal_year: 2017, product_code: footwear, substance_code: a, use_t: 8}
          - {scenario: s, fiscal_year: 2017, product_code: footwear, substance_code: b, use_t: 8}
          - {scenario: s, fiscal_year: 2017, product_code: x, substance_code: b, use_t: 0}
          - {scenario: s, fiscal_year: 2017, product_code: x, substance_code: c, use_t: 1}
      - input: source('inputs', 'voc_rubber_product_balances')
        rows:
          - {scenario: s, fiscal_year: 2017, product_code: tyres, use_t: 4, emission_t: 4}
          - {scenario: s, fiscal_year: 2017, product_code: footwear, use_t: 16, emission_t: 4}
          - {scenario: s, fiscal_year: 2017, product_code: x, use_t: 0, emission_t: 0}
    expect:
      rows:
        - {substance_code: a, surveyed_t: 6, share_fraction: 0.75}
        - {substance_code: b, surveyed_t: 2, share_fraction: 0.25}
        - {substance_code: c, surveyed_t: null, share_fraction: null}

  - name: rubber_total_is_split_by_the_survey
    description: FY2016 reports zero and its survey is all zero, which gives zero.
    model: voc_rubber_emissions
    given:
      - input: ref('voc_rubber_reports')
        rows:
          - {scenario: s, fiscal_year: 2017, emission_t: 40}
          - {scenario: s, fiscal_year: 2016, emission_t: 0}
      - input: ref('voc_rubber_substance_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2017, substance_code: b, share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2016, substance_code: a}
    expect:
      rows:
        - {fiscal_year: 2017, substance_code: a, emission_t: 30}
        - {fiscal_year: 2017, substance_code: b, emission_t: 10}
        - {fiscal_year: 2016, substance_code: a, emission_t: 0}
