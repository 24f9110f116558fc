models:
  - name: voc_laminating_emissions
    description: "{{ doc('voc_laminating') }}"

unit_tests:
  - name: laminating_is_a_parabola_in_the_releases
    description: 0.25 x 64 + 0.5 x 8 = 20. FY2016 has no coefficients, and so no row.
    model: voc_laminating_emissions
    given:
      - input: source('inputs', 'voc_regression_air_releases')
        rows: [{scenario: s, fiscal_year: 2017, release_t: 8}, {scenario: s, fiscal_year: 2016, release_t: 8}]
      - input: source('inputs', 'voc_regression_coefficients')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "315", quadratic_per_t: 0.25, linear_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "324", quadratic_per_t: 0.125, linear_fraction: 0.25}
    expect:
      rows: [{fiscal_year: 2017, source_code: "315", emission_t: 20}]
