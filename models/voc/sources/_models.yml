models:
  - name: voc_delivered_emissions
    description: The rows that the sources' own models deliver. A null industry or substance is yet to be split.
    data_tests:
      - valid_amounts:
          name: voc_every_source_delivers_amounts
          arguments: {amounts: [emission_t]}
          config: {meta: {likely_input: "a dataset of that source lacks a factor for those keys, or has a capture rate of 0."}}

  - name: voc_estimated_emissions
    description: The delivered rows, and the quoted ones of each source and year that has none.

  - name: voc_industry_shares
    description: One row per source and industry, with the industry's share of what the source leaves unsplit.

  - name: voc_substance_shares
    description: One row per source and substance, with the substance's share of what the source leaves unsplit.

  - name: voc_primary_emissions
    description: One row per source, industry, substance and method, for the sources that depend on no other.
    data_tests:
      - conserves:
          name: voc_industries_and_substances_sum_to_source
          arguments: {whole: ref('voc_estimated_emissions'), keys: [source_code], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_source_industries, voc_quoted_industry_emissions or voc_source_substances has no share for that source.

  - name: voc_united_emissions
    description: >
      One row per source, industry, substance and method, with the data years of its activity. Tonnes that name their
      prefecture have a row for each; elsewhere `prefecture_code` is null.

  - name: voc_source_emissions
    description: |
      One row per source, industry, substance and basis, before mixtures are decomposed and before any controls.

      {{ doc('voc_sources') }}

unit_tests:
  - name: quoted_tonnes_stand_in_only_without_a_formula
    model: voc_estimated_emissions
    given:
      - input: ref('voc_delivered_emissions')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "311", emission_t: 5, method: reported}]
      - input: source('inputs', 'voc_quoted_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", emission_t: 6}
          - {scenario: s, fiscal_year: 2016, source_code: "311", emission_t: 7}
    expect:
      rows: [{fiscal_year: 2017, emission_t: 5, method: reported}, {fiscal_year: 2016, emission_t: 7, method: quoted}]

  - name: quoted_industries_come_before_the_filing
    description: FY2016 splits 30 to 10 as quoted; FY2017 has only the filing.
    model: voc_industry_shares
    given:
      - input: source('inputs', 'voc_quoted_industry_emissions')
        rows:
          - {scenario: s, fiscal_year: 2016, source_code: "311", industry_code: "25", emission_t: 30}
          - {scenario: s, fiscal_year: 2016, source_code: "311", industry_code: "30", emission_t: 10}
      - input: source('inputs', 'voc_source_industries')
        rows:
          - {scenario: s, fiscal_year: 2016, source_code: "311", industry_code: "98", share_percent: 100}
          - {scenario: s, fiscal_year: 2017, source_code: "311", industry_code: "98", share_percent: 100}
    expect:
      rows:
        - {fiscal_year: 2016, industry_code: "25", share_fraction: 0.75, is_quoted: true}
        - {fiscal_year: 2016, industry_code: "30", share_fraction: 0.25, is_quoted: true}
        - {fiscal_year: 2017, industry_code: "98", share_fraction: 1, is_quoted: false}

  - name: substance_shares_are_scaled_to_one
    model: voc_substance_shares
    given:
      - input: source('inputs', 'voc_source_substances')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "322", substance_code: a, share_percent: 60}
          - {scenario: s, fiscal_year: 2017, source_code: "322", substance_code: b, share_percent: 20}
    expect:
      rows: [{substance_code: a, share_fraction: 0.75}, {substance_code: b, share_fraction: 0.25}]

  - name: only_what_a_source_leaves_unsplit_is_split
    description: The 40 t without codes go 3 to 1 over two industries. The 7 t that name both stay as they are.
    model: voc_primary_emissions
    given:
      - input: ref('voc_estimated_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", emission_t: 40, method: reported}
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "17", substance_code: b, emission_t: 7, method: reported}
      - input: ref('voc_industry_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "25", share_fraction: 0.75, is_quoted: true}
          - {scenario: s, fiscal_year: 2017, source_code: "1", industry_code: "30", share_fraction: 0.25, is_quoted: true}
      - input: ref('voc_substance_shares')
        rows: [{scenario: s, fiscal_year: 2017, source_code: "1", substance_code: a, share_fraction: 1}]
    expect:
      rows:
        - {industry_code: "25", substance_code: a, emission_t: 30, basis: formula, industry_basis: quoted}
        - {industry_code: "30", substance_code: a, emission_t: 10, basis: formula, industry_basis: quoted}
        - {industry_code: "17", substance_code: b, emission_t: 7, basis: formula, industry_basis: formula}
