models:
  - name: voc_paint_field_emissions
    description: One row per demand field and substance, in the years that have a use or a survey.
    data_tests:
      - valid_amounts:
          name: voc_every_paint_field_has_a_release_rate
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: voc_paint_release_rates lacks a demand field of voc_paint_solvent_use.}}

  - name: voc_paint_emissions
    description: |
      One row per demand field, industry and substance.

      {{ doc('voc_paint') }}
    data_tests:
      - conserves:
          name: voc_paint_industries_sum_to_demand_field
          arguments: {whole: ref('voc_paint_field_emissions'), keys: [demand_field], measure: emission_t}
          config: {meta: {likely_input: voc_paint_field_industries gives that demand field no industry.}}

unit_tests:
  - name: paint_use_times_rate_replaces_the_field_survey
    description: >
      Ships release 75 % of 40 t, which replaces both of their surveyed substances in that scenario. Cars have a rate but
      no use, and keep the survey. Wood has a use but no rate, and stays as a null.
    model: voc_paint_field_emissions
    given:
      - input: source('inputs', 'voc_paint_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: ships, substance_code: a, use_t: 40, data_year: 2016}
          - {scenario: s, fiscal_year: 2017, demand_field: wood, substance_code: a, use_t: 8, data_year: 2016}
      - input: source('inputs', 'voc_paint_release_rates')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: ships, release_percent: 75, data_year: 2000}
          - {scenario: s, fiscal_year: 2017, demand_field: cars, release_percent: 50, data_year: 2000}
      - input: source('inputs', 'voc_paint_surveyed_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: ships, substance_code: a, emission_t: 12, data_year: 2017}
          - {scenario: s, fiscal_year: 2017, demand_field: ships, substance_code: b, emission_t: 3, data_year: 2017}
          - {scenario: s, fiscal_year: 2017, demand_field: cars, substance_code: a, emission_t: 5, data_year: 2017}
          - {scenario: t, fiscal_year: 2017, demand_field: ships, substance_code: a, emission_t: 12, data_year: 2017}
    expect:
      rows:
        - {scenario: s, demand_field: ships, emission_t: 30, method: activity_x_factor, data_year: 2016}
        - {scenario: s, demand_field: wood, emission_t: null, method: activity_x_factor, data_year: 2016}
        - {scenario: s, demand_field: cars, emission_t: 5, method: reported, data_year: 2017}
        - {scenario: t, demand_field: ships, emission_t: 12, method: reported, data_year: 2017}

  - name: a_paint_field_is_split_over_its_industries
    description: >
      Shares of 60 and 20 are scaled to 3 to 1. Field b lacks shares, and so does c, which emits nothing. FY2016 has no
      shares at all, and is left to the quoted industries.
    model: voc_paint_emissions
    given:
      - input: ref('voc_paint_field_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, emission_t: 40}
          - {scenario: s, fiscal_year: 2017, demand_field: b, emission_t: 8}
          - {scenario: s, fiscal_year: 2017, demand_field: c, emission_t: 0}
          - {scenario: s, fiscal_year: 2016, demand_field: a, emission_t: 7}
      - input: source('inputs', 'voc_paint_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "25", share_percent: 60}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "30", share_percent: 20}
    expect:
      rows:
        - {fiscal_year: 2017, demand_field: a, industry_code: "25", emission_t: 30}
        - {fiscal_year: 2017, demand_field: a, industry_code: "30", emission_t: 10}
        - {fiscal_year: 2017, demand_field: b, industry_code: null, emission_t: null}
        - {fiscal_year: 2016, demand_field: a, industry_code: null, emission_t: 7}
