models:
  - name: prtr_rubber_growth
    description: One row per rubber product, with the growth of its industries' shipments since the survey.

  - name: prtr_rubber_use
    description: One row per rubber product and substance, with the national use.
    data_tests:
      - valid_amounts:
          name: prtr_every_rubber_product_has_a_use
          arguments: {amounts: [use_t], only_by_source: true}
          config:
            meta:
              likely_input: >-
                prtr_rubber_survey_coverage is missing or zero, or prtr_rubber_product_industries or
                prtr_rubber_shipment_values gives that product no shipments in the year of the survey.

  - name: prtr_rubber_releases
    description: |
      One row per rubber product and substance, with the release of all businesses.

      {{ doc('prtr_rubber') }}
    data_tests:
      - valid_amounts:
          name: prtr_every_rubber_solvent_has_a_rate
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config: {meta: {likely_input: prtr_surveyed_release_rates lacks that substance for rubber_solvents.}}

unit_tests:
  - name: a_product_grows_with_all_its_industries
    description: Tyres grow 30 / 10, and the rest (30 + 20) / (10 + 30). The shipments of footwear are missing.
    model: prtr_rubber_growth
    given:
      - input: source('inputs', 'prtr_rubber_product_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, rubber_product: tyres, industry_code: "2310"}
          - {scenario: s, fiscal_year: 2006, rubber_product: rest, industry_code: "2310"}
          - {scenario: s, fiscal_year: 2006, rubber_product: rest, industry_code: "2390"}
          - {scenario: s, fiscal_year: 2006, rubber_product: footwear, industry_code: "2320"}
      - input: source('inputs', 'prtr_rubber_shipment_values')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "2310", survey_year_million_yen: 10,
             shipments_million_yen: 30}
          - {scenario: s, fiscal_year: 2006, industry_code: "2390", survey_year_million_yen: 30,
             shipments_million_yen: 20}
    expect:
      rows:
        - {rubber_product: tyres, growth_ratio: 3}
        - {rubber_product: rest, growth_ratio: 1.25}
        - {rubber_product: footwear, growth_ratio: null}

  - name: surveyed_rubber_use_is_scaled_up_and_forward
    description: 3,000 kg / 0.75 x 1.5. What is not used needs no growth.
    model: prtr_rubber_use
    given:
      - input: source('inputs', 'prtr_rubber_surveyed_use')
        rows:
          - {scenario: s, fiscal_year: 2006, rubber_product: tyres, use_kg: 3000}
          - {scenario: s, fiscal_year: 2006, rubber_product: footwear, use_kg: 0}
      - input: source('inputs', 'prtr_rubber_survey_coverage')
        rows: [{scenario: s, fiscal_year: 2006, coverage_percent: 75}]
      - input: ref('prtr_rubber_growth')
        rows: [{scenario: s, fiscal_year: 2006, rubber_product: tyres, growth_ratio: 1.5}]
    expect:
      rows:
        - {rubber_product: tyres, use_t: 6}
        - {rubber_product: footwear, use_t: 0}

  - name: rubber_release_is_use_times_rate
    description: Toluene is 8 t x its surveyed 25 %. Xylene has no answers, and takes the source's 50 %.
    model: prtr_rubber_releases
    given:
      - input: ref('prtr_rubber_use')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "227", use_t: 8}
          - {scenario: s, fiscal_year: 2006, substance_code: "63", use_t: 8}
      - input: ref('prtr_surveyed_fractions')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: rubber_solvents, substance_code: "227",
             release_fraction: 0.25}
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: rubber_solvents, release_percent: 50}]
      - input: source('inputs', 'prtr_single_industry_sources')
        rows: [{scenario: s, fiscal_year: 2006, source_code: rubber_solvents, industry_code: "2300"}]
    expect:
      rows:
        - {substance_code: "227", industry_code: "2300", all_businesses_kg: 2000}
        - {substance_code: "63", industry_code: "2300", all_businesses_kg: 4000}
