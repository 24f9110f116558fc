models:
  - name: voc_asphalt_cutback_consumption
    description: One row per year, with the share of asphalt in mix and the cutback asphalt used.
    data_tests:
      - valid_amounts:
          name: voc_cold_mix_has_an_asphalt_share
          arguments: {amounts: [cutback_thousand_t]}
          config:
            meta: {likely_input: "voc_asphalt_mix_production is zero or missing, or voc_asphalt_consumption is missing."}

  - name: voc_asphalt_emissions
    description: "{{ doc('voc_asphalt') }}"

unit_tests:
  - name: cold_mix_holds_the_asphalt_share_of_all_mix
    description: 160 x 50 / 800. Without any mix, no cold mix uses nothing, and some cold mix has no answer.
    model: voc_asphalt_cutback_consumption
    given:
      - input: source('inputs', 'voc_asphalt_cold_mix_production')
        rows:
          - {scenario: s, fiscal_year: 2015, production_thousand_t: 160}
          - {scenario: s, fiscal_year: 2016, production_thousand_t: 0}
          - {scenario: s, fiscal_year: 2017, production_thousand_t: 160}
      - input: source('inputs', 'voc_asphalt_mix_production')
        rows:
          - {scenario: s, fiscal_year: 2015, production_thousand_t: 800}
          - {scenario: s, fiscal_year: 2016, production_thousand_t: 0}
          - {scenario: s, fiscal_year: 2017, production_thousand_t: 0}
      - input: source('inputs', 'voc_asphalt_consumption')
        rows:
          - {scenario: s, fiscal_year: 2015, consumption_thousand_t: 50}
          - {scenario: s, fiscal_year: 2016, consumption_thousand_t: 50}
          - {scenario: s, fiscal_year: 2017, consumption_thousand_t: 50}
    expect:
      rows:
        - {fiscal_year: 2015, cutback_thousand_t: 10}
        - {fiscal_year: 2016, cutback_thousand_t: 0}
        - {fiscal_year: 2017, cutback_thousand_t: null}

  - name: cutback_asphalt_emits_by_its_factor
    description: 4,000 t x 30 kg/t.
    model: voc_asphalt_emissions
    given:
      - input: ref('voc_asphalt_cutback_consumption')
        rows: [{scenario: s, fiscal_year: 2017, cutback_thousand_t: 4}]
      - input: source('inputs', 'voc_asphalt_emission_factor')
        rows: [{scenario: s, fiscal_year: 2017, factor_kg_per_t: 30}]
    expect:
      rows: [{source_code: "326", emission_t: 120, method: activity_x_factor}]
