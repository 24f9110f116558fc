models:
  - name: voc_coating_emissions
    description: "{{ doc('voc_coating') }}"

unit_tests:
  - name: coating_is_a_parabola_in_the_releases
    description: 0.125 x 64 + 0.25 x 8 = 10. FY2016 has no coefficients, and so no row.
    model: voc_coating_emissions
    given:
      - input: source('inputs', 'voc_regression_air_releases')
        rows: [{scenario: s, fiscal_year: 2017, release_t: 8}, {scenario: s, fiscal_year: 2016, release_t: 8}]
      - input: source('inputs', 'voc_regression_coefficients')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "315", quadratic_per_t: 0.25, linear_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "324", quadratic_per_t: 0.125, linear_fraction: 0.25}
    expect:
      rows: [{fiscal_year: 2017, source_code: "324", emission_t: 10}]
