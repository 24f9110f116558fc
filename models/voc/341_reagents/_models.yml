models:
  - name: voc_reagent_use
    description: One row per substance, with its national use as a reagent and any ratio to the reference substance.
    data_tests:
      - valid_amounts:
          name: voc_every_reagent_has_a_use
          arguments: {amounts: [use_t]}
          config:
            meta:
              likely_input: >-
                voc_reagent_statistics or voc_reagent_handling has no amount of the substance in voc_reagent_reference.

  - name: voc_reagent_emissions
    description: |
      One row per substance, yet to be split by industry.

      {{ doc('voc_reagents') }}

unit_tests:
  - name: reagents_are_scaled_from_the_reference
    description: >
      In FY2017 b is handled twice as much as a, so the given ratio is not read; c keeps its own statistic. FY2011 has
      only the given ratio. In FY2010 nothing is used or handled.
    model: voc_reagent_use
    given:
      - input: source('inputs', 'voc_reagent_statistics')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, use_t: 100}
          - {scenario: s, fiscal_year: 2017, substance_code: c, use_t: 7}
          - {scenario: s, fiscal_year: 2011, substance_code: a, use_t: 80}
          - {scenario: s, fiscal_year: 2010, substance_code: a, use_t: 0}
      - input: source('inputs', 'voc_reagent_reference')
        rows:
          - {scenario: s, fiscal_year: 2017, reference_substance_code: a}
          - {scenario: s, fiscal_year: 2011, reference_substance_code: a}
          - {scenario: s, fiscal_year: 2010, reference_substance_code: a}
      - input: source('inputs', 'voc_reagent_handling')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, handled_kg: 4}
          - {scenario: s, fiscal_year: 2017, substance_code: b, handled_kg: 8}
          - {scenario: s, fiscal_year: 2017, substance_code: c, handled_kg: 1}
          - {scenario: s, fiscal_year: 2010, substance_code: b, handled_kg: 0}
      - input: source('inputs', 'voc_reagent_ratios')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: b, ratio_percent: 25}
          - {scenario: s, fiscal_year: 2011, substance_code: b, ratio_percent: 25}
    expect:
      rows:
        - {fiscal_year: 2017, substance_code: a, use_t: 100}
        - {fiscal_year: 2017, substance_code: b, use_t: 200}
        - {fiscal_year: 2017, substance_code: c, use_t: 7}
        - {fiscal_year: 2011, substance_code: a, use_t: 80}
        - {fiscal_year: 2011, substance_code: b, use_t: 20}
        - {fiscal_year: 2010, substance_code: a, use_t: 0}
        - {fiscal_year: 2010, substance_code: b, use_t: 0}

  - name: a_share_of_each_reagent_evaporates
    description: FY2016 lacks the factor, and stays as a null.
    model: voc_reagent_emissions
    given:
      - input: ref('voc_reagent_use')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, use_t: 200}
          - {scenario: s, fiscal_year: 2016, substance_code: a, use_t: 200}
      - input: source('inputs', 'voc_reagent_factors')
        rows: [{scenario: s, fiscal_year: 2017, emission_percent: 12.5}]
    expect:
      rows:
        - {fiscal_year: 2017, source_code: "341", emission_t: 25}
        - {fiscal_year: 2016, source_code: "341", emission_t: null}
