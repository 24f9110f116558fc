models:
  - name: voc_regression_emissions
    description: |
      One row per source, in the years that have both the releases and that source's coefficients.

      {{ doc('voc_regression') }}

unit_tests:
  - name: each_source_has_its_parabola_in_the_releases
    description: 0.25 x 64 + 0.5 x 8 = 20, and 0.125 x 64 + 0.25 x 8 = 10. FY2016 has no releases, and so no row.
    model: voc_regression_emissions
    given:
      - input: source('inputs', 'voc_regression_air_releases')
        rows: [{scenario: s, fiscal_year: 2017, release_t: 8}, {scenario: s, fiscal_year: 2015, release_t: 0}]
      - input: source('inputs', 'voc_regression_coefficients')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "315", quadratic_per_t: 0.25, linear_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, source_code: "324", quadratic_per_t: 0.125, linear_fraction: 0.25}
          - {scenario: s, fiscal_year: 2016, source_code: "315", quadratic_per_t: 0.25, linear_fraction: 0.5}
          - {scenario: s, fiscal_year: 2015, source_code: "315", quadratic_per_t: 0.25, linear_fraction: 0.5}
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "315", emission_t: 20}
        - {fiscal_year: 2017, source_code: "324", emission_t: 10}
        - {fiscal_year: 2015, source_code: "315", emission_t: 0}
