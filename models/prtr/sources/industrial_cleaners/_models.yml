models:
  - name: prtr_degreasing_shares
    description: One row per field and chlorinated solvent, with the field's share of its degreasing demand.

  - name: prtr_cleaner_use
    description: One row per product, demand field and substance, with its use as a cleaner.

  - name: prtr_cleaner_shares
    description: >
      One row per product, demand field and industry, and for chlorinated solvents per substance, with the industry's
      share of the field.

  - name: prtr_cleaner_releases
    description: |
      One row per product, demand field, industry and substance, with the release of all businesses.

      {{ doc('prtr_industrial_cleaners') }}
    data_tests:
      - conserves:
          name: prtr_cleaner_industries_sum_to_use
          arguments:
            whole: ref('prtr_cleaner_use')
            keys: [product, field_code, substance_code]
            measure: use_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                That field has no industry in prtr_cleaning_field_industries or prtr_surfactant_field_industries, or its
                industries have no amount in prtr_chlorinated_reported_releases or prtr_surfactant_purchases; or
                prtr_degreasing_sales lacks that substance.
      - valid_amounts:
          name: prtr_every_cleaner_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_surveyed_release_rates and prtr_borrowed_release_rates lack that substance.

unit_tests:
  - name: degreasing_follows_sales
    description: 145 is rounded to one decimal, from 0.46 and 0.54. 200 is not, and 211 has no sales.
    model: prtr_degreasing_shares
    given:
      - input: source('inputs', 'prtr_degreasing_sales')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "145", sales_t: 46}
          - {scenario: s, fiscal_year: 2006, field_code: b, substance_code: "145", sales_t: 54}
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "200", sales_t: 1}
          - {scenario: s, fiscal_year: 2006, field_code: b, substance_code: "200", sales_t: 3}
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "211", sales_t: 0}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: [{scenario: s, fiscal_year: 2006, step_code: degreasing_fields, substance_code: "145", decimals_count: 1}]
    expect:
      rows:
        - {field_code: a, substance_code: "145", share_fraction: 0.5}
        - {field_code: b, substance_code: "145", share_fraction: 0.5}
        - {field_code: a, substance_code: "200", share_fraction: 0.25}
        - {field_code: b, substance_code: "200", share_fraction: 0.75}
        - {field_code: a, substance_code: "211", share_fraction: null}

  - name: cleaners_are_used_by_field
    description: 80 t of degreasing split 1 to 3. Other uses, and the excluded field of surfactants, are left out.
    model: prtr_cleaner_use
    given:
      - input: source('inputs', 'prtr_chlorinated_demand')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "200", degreasing_t: 80, dry_cleaning_t: 5, other_t: 900}
      - input: ref('prtr_degreasing_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "200", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, field_code: b, substance_code: "200", share_fraction: 0.75}
      - input: source('inputs', 'prtr_surfactant_sales')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: food, substance_code: "307", sales_t: 7}
          - {scenario: s, fiscal_year: 2006, field_code: other, substance_code: "307", sales_t: 900}
      - input: source('inputs', 'prtr_surfactant_excluded_fields')
        rows: [{scenario: s, fiscal_year: 2006, field_code: other}]
    expect:
      rows:
        - {field_code: a, substance_code: "200", use_t: 20}
        - {field_code: b, substance_code: "200", use_t: 60}
        - {field_code: dry_cleaning, substance_code: "200", use_t: 5}
        - {field_code: food, substance_code: "307", use_t: 7}

  - name: quoted_shares_displace_reported_releases
    description: >
      Field a is quoted for 145 and follows reported releases for 200. Field b has one industry, which needs no report.
      Industry 1300 lacks its purchases.
    model: prtr_cleaner_shares
    given:
      - input: source('inputs', 'prtr_chlorinated_demand')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "145"}
          - {scenario: s, fiscal_year: 2006, substance_code: "200"}
      - input: source('inputs', 'prtr_cleaning_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2600"}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2700"}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "7210"}
      - input: source('inputs', 'prtr_chlorinated_reported_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "2600", substance_code: "200", release_t: 30}
          - {scenario: s, fiscal_year: 2006, industry_code: "2700", substance_code: "145", release_t: 40}
      - input: source('inputs', 'prtr_degreasing_quoted_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2600", substance_code: "145",
             share_percent: 7}
      - input: source('inputs', 'prtr_surfactant_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: food, industry_code: "1200"}
          - {scenario: s, fiscal_year: 2006, field_code: food, industry_code: "1300"}
      - input: source('inputs', 'prtr_surfactant_purchases')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "1200", purchases_million_yen: 20}]
    expect:
      rows:
        - {field_code: a, substance_code: "145", industry_code: "2600", share_fraction: 1}
        - {field_code: a, substance_code: "200", industry_code: "2600", share_fraction: 1}
        - {field_code: b, substance_code: "145", industry_code: "7210", share_fraction: 1}
        - {field_code: b, substance_code: "200", industry_code: "7210", share_fraction: 1}
        - {field_code: food, substance_code: null, industry_code: "1200", share_fraction: 1}
        - {field_code: food, substance_code: null, industry_code: "1300", share_fraction: null}

  - name: cleaner_release_is_use_times_rate_times_share
    description: Solvent 145 is 8 t x 75 % and takes its own shares. Surfactant 307 is 8 t x 25 % and takes its field's.
    model: prtr_cleaner_releases
    given:
      - input: ref('prtr_cleaner_use')
        rows:
          - {scenario: s, fiscal_year: 2006, product: c, field_code: a, substance_code: "145", use_t: 8}
          - {scenario: s, fiscal_year: 2006, product: s, field_code: a, substance_code: "307", use_t: 8}
      - input: ref('prtr_surveyed_fractions')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: industrial_cleaners, substance_code: "145",
             release_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: industrial_cleaners, substance_code: "307",
             release_fraction: 0.25}
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: []
      - input: ref('prtr_cleaner_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, product: c, field_code: a, substance_code: "145", industry_code: "2800",
             share_fraction: 1}
          - {scenario: s, fiscal_year: 2006, product: c, field_code: a, substance_code: "200", industry_code: "2600",
             share_fraction: 1}
          - {scenario: s, fiscal_year: 2006, product: s, field_code: a, substance_code: null, industry_code: "1600",
             share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, product: s, field_code: a, substance_code: null, industry_code: "2500",
             share_fraction: 0.25}
    expect:
      rows:
        - {industry_code: "2800", all_businesses_kg: 6000}
        - {industry_code: "1600", all_businesses_kg: 1500}
        - {industry_code: "2500", all_businesses_kg: 500}
