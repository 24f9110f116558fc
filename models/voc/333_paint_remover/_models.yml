models:
  - name: voc_paint_remover_shares
    description: One row per industry, with its share of the emission of the sources that paint remover follows.

  - name: voc_paint_remover_emissions
    description: |
      One row per industry and substance.

      {{ doc('voc_paint_remover') }}
    data_tests:
      - conserves:
          name: voc_paint_remover_industries_sum_to_use
          arguments:
            whole: source('inputs', 'voc_paint_remover_use')
            keys: []
            measure: emission_t
            whole_measure: use_t
          config:
            meta:
              likely_input: >-
                the sources of voc_paint_remover_followed_sources emit nothing in that year, or voc_source_substances
                has no share for source 333.

unit_tests:
  - name: paint_remover_follows_paint
    description: Paint emits 10 + 20 t in one industry and 10 t in the other. Ink does not count.
    model: voc_paint_remover_shares
    given:
      - input: ref('voc_primary_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "25", emission_t: 10}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "25", emission_t: 20}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "30", emission_t: 10}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "16", emission_t: 99}
      - input: source('inputs', 'voc_paint_remover_followed_sources')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "311"}]
    expect:
      rows:
        - {industry_code: "25", share_fraction: 0.75}
        - {industry_code: "30", share_fraction: 0.25}

  - name: all_paint_remover_evaporates
    description: FY2016 has neither remover nor paint, and gives zero.
    model: voc_paint_remover_emissions
    given:
      - input: source('inputs', 'voc_paint_remover_use')
        rows:
          - {scenario: s, fiscal_year: 2017, use_t: 8}
          - {scenario: s, fiscal_year: 2016, use_t: 0}
      - input: ref('voc_paint_remover_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, industry_code: "25", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2017, industry_code: "30", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2016, industry_code: "25", share_fraction: null}
      - input: ref('voc_substance_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "333", substance_code: a, share_fraction: 1}
          - {scenario: s, fiscal_year: 2016, source_code: "333", substance_code: a, share_fraction: 1}
    expect:
      rows:
        - {fiscal_year: 2017, industry_code: "25", substance_code: a, emission_t: 6}
        - {fiscal_year: 2017, industry_code: "30", substance_code: a, emission_t: 2}
        - {fiscal_year: 2016, industry_code: "25", substance_code: a, emission_t: 0}
