models:
  - name: voc_cleaner_chlorinated_emissions
    description: One row per chlorinated solvent, with its use before and after recycling, and its emission.
    data_tests:
      - valid_amounts:
          name: voc_every_chlorinated_cleaner_has_an_emission
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                voc_cleaner_chlorinated_factors lacks that year, or voc_cleaner_chlorinated_surveys has no years between
                its two surveys.

  - name: voc_cleaner_chlorinated_shares
    description: >
      One row per chlorinated solvent, notifying industry and industry, with its share of the solvent's emission.

  - name: voc_cleaner_type_emissions
    description: One row per type of cleaner that is not chlorinated, with its use and emission.
    data_tests:
      - valid_amounts:
          name: voc_every_cleaner_has_a_factor
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                voc_cleaner_type_families lacks that type, or voc_cleaner_factors its family.

  - name: voc_cleaner_substance_emissions
    description: One row per type of cleaner that is not chlorinated, and substance.
    data_tests:
      - conserves:
          name: voc_cleaner_substances_sum_to_type
          arguments: {whole: ref('voc_cleaner_type_emissions'), keys: [cleaner_type], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_cleaner_substances has no substance for that type beyond those of voc_cleaner_quoted_emissions.

  - name: voc_cleaner_emissions
    description: |
      The tonnes of each cleaner by industry and substance. The industry is null in a year without shares.

      {{ doc('voc_cleaners') }}
    data_tests:
      - conserves:
          name: voc_chlorinated_industries_sum_to_cleaner
          arguments:
            whole: ref('voc_cleaner_chlorinated_emissions')
            keys: [substance_code]
            measure: case when is_chlorinated then emission_t else 0 end
            whole_measure: emission_t
          config: {meta: {likely_input: voc_cleaner_notified_releases holds only zeros.}}
      - conserves:
          name: voc_surveyed_industries_sum_to_cleaner
          arguments:
            whole: ref('voc_cleaner_substance_emissions')
            keys: [substance_code]
            measure: case when is_chlorinated then 0 else emission_t end
            whole_measure: emission_t
          config:
            meta:
              likely_input: >-
                voc_cleaner_industry_shares has no share for the surveyed_type that voc_cleaner_substances gives that
                substance.

unit_tests:
  - name: chlorinated_cleaners_include_recycled_solvent
    description: b lies a quarter of the way from 100 t to 20 t. a has a statistic, so its surveys are not read.
    model: voc_cleaner_chlorinated_emissions
    given:
      - input: source('inputs', 'voc_cleaner_chlorinated_use')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: a, use_t: 16}]
      - input: source('inputs', 'voc_cleaner_chlorinated_surveys')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, earlier_use_t: 100, later_use_t: 20,
             years_since_count: 2, years_until_count: 6}
          - {scenario: s, fiscal_year: 2017, substance_code: b, earlier_use_t: 100, later_use_t: 20,
             years_since_count: 2, years_until_count: 6}
      - input: source('inputs', 'voc_cleaner_chlorinated_factors')
        rows: [{scenario: s, fiscal_year: 2017, recycling_ratio: 1.25, emission_percent: 75}]
    expect:
      rows:
        - {substance_code: a, use_t: 16, use_with_recycled_t: 20, emission_t: 15}
        - {substance_code: b, use_t: 80, use_with_recycled_t: 100, emission_t: 75}

  - name: chlorinated_cleaners_follow_the_notifications
    description: >
      a splits 1 to 3, and b is all in one industry. Nobody notifies c, which takes the pooled 3 to 3. Industries 27 and
      28 halve what is notified under 27.
    model: voc_cleaner_chlorinated_shares
    given:
      - input: ref('voc_cleaner_chlorinated_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a}
          - {scenario: s, fiscal_year: 2017, substance_code: b}
          - {scenario: s, fiscal_year: 2017, substance_code: c}
      - input: source('inputs', 'voc_cleaner_notified_releases')
        rows:
          - {scenario: s, fiscal_year: 2017, notified_industry_code: "25", substance_code: a, release_t: 1}
          - {scenario: s, fiscal_year: 2017, notified_industry_code: "27", substance_code: a, release_t: 3}
          - {scenario: s, fiscal_year: 2017, notified_industry_code: "25", substance_code: b, release_t: 2}
      - input: source('inputs', 'voc_cleaner_shared_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, notified_industry_code: "27", industry_code: "27"}
          - {scenario: s, fiscal_year: 2017, notified_industry_code: "27", industry_code: "28"}
    expect:
      rows:
        - {substance_code: a, industry_code: "25", share_fraction: 0.25}
        - {substance_code: a, industry_code: "27", share_fraction: 0.375}
        - {substance_code: a, industry_code: "28", share_fraction: 0.375}
        - {substance_code: b, industry_code: "25", share_fraction: 1}
        - {substance_code: b, industry_code: "27", share_fraction: 0}
        - {substance_code: b, industry_code: "28", share_fraction: 0}
        - {substance_code: c, industry_code: "25", share_fraction: 0.5}
        - {substance_code: c, industry_code: "27", share_fraction: 0.25}
        - {substance_code: c, industry_code: "28", share_fraction: 0.25}

  - name: a_cleaner_takes_the_factor_of_its_family
    description: b has no family, and stays as a null.
    model: voc_cleaner_type_emissions
    given:
      - input: source('inputs', 'voc_cleaner_use')
        rows:
          - {scenario: s, fiscal_year: 2017, cleaner_type: a, use_t: 200}
          - {scenario: s, fiscal_year: 2017, cleaner_type: b, use_t: 200}
      - input: source('inputs', 'voc_cleaner_type_families')
        rows: [{scenario: s, fiscal_year: 2017, cleaner_type: a, cleaner_family: alcohol}]
      - input: source('inputs', 'voc_cleaner_factors')
        rows: [{scenario: s, fiscal_year: 2017, cleaner_family: alcohol, emission_percent: 45}]
    expect:
      rows:
        - {cleaner_type: a, emission_t: 90}
        - {cleaner_type: b, emission_t: null}

  - name: substances_share_what_is_not_quoted
    description: >
      Of 16 t, 6 t are quoted and two substances halve the rest. The 6 t quoted for a cleaner of 3 t shrink to 3 t.
    model: voc_cleaner_substance_emissions
    given:
      - input: ref('voc_cleaner_type_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, cleaner_type: large, emission_t: 16}
          - {scenario: s, fiscal_year: 2017, cleaner_type: small, emission_t: 3}
      - input: source('inputs', 'voc_cleaner_substances')
        rows:
          - {scenario: s, fiscal_year: 2017, cleaner_type: large, substance_code: a}
          - {scenario: s, fiscal_year: 2017, cleaner_type: large, substance_code: b}
          - {scenario: s, fiscal_year: 2017, cleaner_type: large, substance_code: c}
          - {scenario: s, fiscal_year: 2017, cleaner_type: small, substance_code: d}
          - {scenario: s, fiscal_year: 2017, cleaner_type: small, substance_code: e}
      - input: source('inputs', 'voc_cleaner_quoted_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, cleaner_type: large, substance_code: a, emission_t: 6}
          - {scenario: s, fiscal_year: 2017, cleaner_type: small, substance_code: d, emission_t: 6}
    expect:
      rows:
        - {substance_code: a, emission_t: 6, method: quoted}
        - {substance_code: b, emission_t: 5, method: activity_x_factor}
        - {substance_code: c, emission_t: 5, method: activity_x_factor}
        - {substance_code: d, emission_t: 3, method: quoted}
        - {substance_code: e, emission_t: 0, method: activity_x_factor}

  - name: cleaners_are_split_only_with_both_shares
    description: >
      Surveyed shares of 60 and 20 are scaled to 3 to 1, and c has neither tonnes nor shares. FY2016 has no
      notifications, so its industry is left null.
    model: voc_cleaner_emissions
    given:
      - input: ref('voc_cleaner_chlorinated_emissions')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: a, emission_t: 10}]
      - input: ref('voc_cleaner_chlorinated_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, industry_code: "25", share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2017, substance_code: a, industry_code: "30", share_fraction: 0.5}
      - input: ref('voc_cleaner_substance_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, surveyed_type: hfc, substance_code: b, emission_t: 8}
          - {scenario: s, fiscal_year: 2017, surveyed_type: naphthene, substance_code: c, emission_t: 0}
          - {scenario: s, fiscal_year: 2016, surveyed_type: hfc, substance_code: b, emission_t: 4}
      - input: source('inputs', 'voc_cleaner_industry_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, surveyed_type: hfc, industry_code: "25", share_percent: 60}
          - {scenario: s, fiscal_year: 2017, surveyed_type: hfc, industry_code: "30", share_percent: 20}
          - {scenario: s, fiscal_year: 2017, surveyed_type: naphthene, industry_code: "25", share_percent: 0}
          - {scenario: s, fiscal_year: 2016, surveyed_type: hfc, industry_code: "25", share_percent: 100}
    expect:
      rows:
        - {fiscal_year: 2017, industry_code: "25", substance_code: a, emission_t: 5}
        - {fiscal_year: 2017, industry_code: "30", substance_code: a, emission_t: 5}
        - {fiscal_year: 2017, industry_code: "25", substance_code: b, emission_t: 6}
        - {fiscal_year: 2017, industry_code: "30", substance_code: b, emission_t: 2}
        - {fiscal_year: 2017, industry_code: "25", substance_code: c, emission_t: 0}
        - {fiscal_year: 2016, industry_code: null, substance_code: b, emission_t: 4}
