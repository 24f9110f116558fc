models:
  - name: voc_fermentation_emissions
    description: "{{ doc('voc_fermentation') }}"
    data_tests:
      - valid_amounts:
          name: voc_every_bread_and_drink_has_a_factor
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                voc_liquor_emission_factors or voc_liquor_alcohol_contents lacks that product, or
                voc_bread_emission_factor that year.

unit_tests:
  - name: distilled_drinks_emit_by_their_alcohol
    description: >
      Bread is 10 x 4.5, beer 8 x 10 x 0.25 whatever its alcohol, and whisky 2 x 10 x 16 x 25 %. Shochu lacks its alcohol
      content and sake its factor.
    model: voc_fermentation_emissions
    given:
      - input: source('inputs', 'voc_bread_production')
        rows: [{scenario: s, fiscal_year: 2017, product: white_bread, production_thousand_t: 10}]
      - input: source('inputs', 'voc_bread_emission_factor')
        rows: [{scenario: s, fiscal_year: 2017, factor_kg_per_t: 4.5, industry_code: "09"}]
      - input: source('inputs', 'voc_liquor_production')
        rows:
          - {scenario: s, fiscal_year: 2017, product: beer, production_thousand_kl: 8}
          - {scenario: s, fiscal_year: 2017, product: whisky, production_thousand_kl: 2}
          - {scenario: s, fiscal_year: 2017, product: shochu, production_thousand_kl: 4}
          - {scenario: s, fiscal_year: 2017, product: sake, production_thousand_kl: 4}
      - input: source('inputs', 'voc_liquor_emission_factors')
        rows:
          - {scenario: s, fiscal_year: 2017, product: beer, drink_kg_per_hl: 0.25, industry_code: "10"}
          - {scenario: s, fiscal_year: 2017, product: whisky, alcohol_kg_per_hl: 16, industry_code: "10"}
          - {scenario: s, fiscal_year: 2017, product: shochu, alcohol_kg_per_hl: 0.5, industry_code: "10"}
      - input: source('inputs', 'voc_liquor_alcohol_contents')
        rows:
          - {scenario: s, fiscal_year: 2017, product: beer, alcohol_percent: 5}
          - {scenario: s, fiscal_year: 2017, product: whisky, alcohol_percent: 25}
    expect:
      rows:
        - {source_code: "102", product: white_bread, industry_code: "09", emission_t: 45}
        - {source_code: "102", product: beer, industry_code: "10", emission_t: 20}
        - {source_code: "102", product: whisky, industry_code: "10", emission_t: 80}
        - {source_code: "102", product: shochu, industry_code: "10", emission_t: null}
        - {source_code: "102", product: sake, industry_code: null, emission_t: null}
