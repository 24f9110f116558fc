models:
  - name: voc_wood_preservative_emissions
    description: One row per prefecture, with the solvent that evaporates from wood preservatives there.
    data_tests:
      - valid_amounts:
          name: voc_wood_preservatives_have_a_release_rate
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: voc_wood_preservative_release_rate lacks that year.}}

unit_tests:
  - name: four_fifths_of_50_t_reach_the_air
    model: voc_wood_preservative_emissions
    given:
      - input: source('inputs', 'voc_wood_preservative_use')
        rows: [{scenario: s, fiscal_year: 2017, prefecture_code: "11", use_t: 50}]
      - input: source('inputs', 'voc_wood_preservative_release_rate')
        rows: [{scenario: s, fiscal_year: 2017, release_percent: 80}]
    expect:
      rows: [{prefecture_code: "11", emission_t: 40}]
