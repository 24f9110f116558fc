models:
  - name: voc_thinner_ratios
    description: One row per industry group, with its tonnes of thinner per tonne of the four products.

  - name: voc_thinner_by_origin
    description: >
      One row per industry and source that thinner follows, with that source's emission (`origin_t`) and the thinner
      that goes with it.
    data_tests:
      - valid_amounts:
          name: voc_every_industry_has_a_thinner_ratio
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                voc_thinner_industry_groups lacks that industry, or voc_thinner_tokyo_emissions has no products for its
                group.

  - name: voc_thinner_emissions
    description: |
      One row per industry and substance.

      {{ doc('voc_thinner') }}
    data_tests:
      - conserves:
          name: voc_thinner_substances_sum_to_industry
          arguments: {whole: ref('voc_thinner_by_origin'), keys: [industry_code], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_source_substances has no share for source 334, or that industry has no thinner ratio.

unit_tests:
  - name: thinner_ratio_is_over_all_four_products
    description: A group without products has no ratio.
    model: voc_thinner_ratios
    given:
      - input: source('inputs', 'voc_thinner_tokyo_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, industry_group: a, paint_t: 8, printing_ink_t: 4, adhesive_t: 3,
             reagent_t: 1, thinner_t: 2}
          - {scenario: s, fiscal_year: 2017, industry_group: b, paint_t: 0, printing_ink_t: 0, adhesive_t: 0,
             reagent_t: 0, thinner_t: 2}
    expect:
      rows:
        - {industry_group: a, thinner_ratio: 0.125}
        - {industry_group: b, thinner_ratio: null}

  - name: thinner_takes_the_ratio_of_the_industry
    description: >
      Paint and ink take the same eighth in industry 16, and source 331 none. Industry 01 has no group and stays as a
      null. Industry 76 emits nothing, so its group needs no ratio.
    model: voc_thinner_by_origin
    given:
      - input: ref('voc_primary_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "16", emission_t: 8}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "16", emission_t: 30}
          - {scenario: s, fiscal_year: 2017, source_code: "312", industry_code: "16", emission_t: 10}
          - {scenario: s, fiscal_year: 2017, source_code: "331", industry_code: "16", emission_t: 99}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "01", emission_t: 8}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "76", emission_t: 0}
      - input: source('inputs', 'voc_thinner_followed_sources')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311"}
          - {scenario: s, fiscal_year: 2017, source_code: "312"}
      - input: source('inputs', 'voc_thinner_industry_groups')
        rows:
          - {scenario: s, fiscal_year: 2017, industry_code: "16", industry_group: a}
          - {scenario: s, fiscal_year: 2017, industry_code: "76", industry_group: b}
      - input: ref('voc_thinner_ratios')
        rows: [{scenario: s, fiscal_year: 2017, industry_group: a, thinner_ratio: 0.125}]
    expect:
      rows:
        - {origin_source_code: "311", industry_code: "16", emission_t: 1}
        - {origin_source_code: "312", industry_code: "16", emission_t: 5}
        - {origin_source_code: "311", industry_code: "01", emission_t: null}
        - {origin_source_code: "311", industry_code: "76", emission_t: 0}

  - name: thinner_is_summed_over_its_origins
    model: voc_thinner_emissions
    given:
      - input: ref('voc_thinner_by_origin')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "334", industry_code: "16", emission_t: 1}
          - {scenario: s, fiscal_year: 2017, source_code: "334", industry_code: "16", emission_t: 5}
      - input: ref('voc_substance_shares')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "334", substance_code: a, share_fraction: 1}]
    expect:
      rows: [{source_code: "334", industry_code: "16", substance_code: a, emission_t: 6}]
