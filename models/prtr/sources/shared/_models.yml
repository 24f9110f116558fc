models:
  - name: prtr_solvent_in_products
    description: One row per source, demand field and substance with a known content, with the solvent shipped.

  - name: prtr_release_fractions
    description: One row per release rate of a source, for a demand field, a substance or the whole source.
    data_tests:
      - valid_amounts:
          name: prtr_no_release_exceeds_its_use
          arguments: {amounts: [1 - release_fraction], only_by_source: true}
          config:
            meta:
              likely_input: prtr_surveyed_release_rates or prtr_ink_surveyed_releases has more released than used.

  - name: prtr_field_releases
    description: >
      One row per source, product, demand field and substance, with its use and release. The field is `all` for a
      product that has none; `use_t` is null for tapes and for a quoted release.
    data_tests:
      - valid_amounts:
          name: prtr_every_field_has_a_use_and_a_rate
          arguments: {amounts: [release_t], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, the release rates of that source (prtr_paint_release_rates,
                prtr_ink_surveyed_releases, prtr_surveyed_release_rates, prtr_assumed_release_rates). Where it is not,
                for paint prtr_paint_quoted_use or prtr_paint_thinning, or a substance that is in prtr_paint_maker_use
                as well; for adhesives prtr_adhesive_contents, prtr_adhesive_solvent_use or prtr_tape_survey_coverage;
                for ink prtr_ink_solvent_use or prtr_ink_growth; for cleaners prtr_degreasing_sales.

  - name: prtr_field_shares
    description: One row per source, product, demand field and industry, with the industry's share of the field.

  - name: prtr_field_industry_releases
    description: One row per source, product, demand field, substance and industry, with its use and release.
    data_tests:
      - conserves:
          name: prtr_industries_sum_to_demand_field
          arguments:
            whole: ref('prtr_field_releases')
            keys: [source_code, product, field_code, substance_code]
            measure: release_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                That field has no industry, or no weight above zero. See the purchases and industries of that product,
                prtr_tape_shipments, prtr_ink_quoted_shipments or prtr_chlorinated_reported_releases; for remover,
                prtr_paint_shipments; for rubber, prtr_single_industry_sources; for sterilants, surface treatment and
                reagents, prtr_surveyed_handling.

  - name: prtr_industry_releases
    description: |
      One row per source, industry and substance, with the release of all businesses.

      {{ doc('prtr_shared_steps') }}

unit_tests:
  - name: solvent_is_shipments_times_content
    description: Paint holds 200 x 25 % + 100 x 50 %; powder has no content. No epoxy adhesive is shipped.
    model: prtr_solvent_in_products
    given:
      - input: source('inputs', 'prtr_paint_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: ships, paint_type: vinyl, shipments_t: 200}
          - {scenario: s, fiscal_year: 2006, field_code: ships, paint_type: lacquer, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: ships, paint_type: powder, shipments_t: 900}
      - input: ref('prtr_paint_contents')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: ships, paint_type: vinyl, substance_code: "227",
             content_percent: 25}
          - {scenario: s, fiscal_year: 2006, field_code: ships, paint_type: lacquer, substance_code: "227",
             content_percent: 50}
      - input: source('inputs', 'prtr_adhesive_shipments')
        rows: [{scenario: s, fiscal_year: 2006, field_code: plywood, adhesive_type: urea, shipments_t: 1000}]
      - input: source('inputs', 'prtr_adhesive_contents')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: plywood, adhesive_type: urea, solvent_percent: 2}
          - {scenario: s, fiscal_year: 2006, field_code: plywood, adhesive_type: epoxy, solvent_percent: 60}
    expect:
      rows:
        - {source_code: paint, substance_code: "227", use_t: 100}
        - {source_code: adhesives, substance_code: null, use_t: 20}

  - name: rates_are_stated_surveyed_or_borrowed
    description: 251 has handled nothing and borrows from 307; 166 could, but has a rate of its own.
    model: prtr_release_fractions
    given:
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, release_percent: 100}]
      - input: source('inputs', 'prtr_surveyed_release_rates')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "307", handled_kg: 8, release_kg: 2}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "166", handled_kg: 8, release_kg: 4}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "251", handled_kg: 0, release_kg: 0}
      - input: source('inputs', 'prtr_borrowed_release_rates')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "251", like_substance_code: "307"}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "166", like_substance_code: "307"}
      - input: source('inputs', 'prtr_paint_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, field_code: ships, release_percent: 75}]
      - input: source('inputs', 'prtr_ink_surveyed_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, use_t: 80, release_t: 10}
          - {scenario: s, fiscal_year: 2006, ink_type: metal, use_t: 0, release_t: 0}
    expect:
      rows:
        - {source_code: c, field_code: null, substance_code: "307", release_fraction: 0.25}
        - {source_code: c, field_code: null, substance_code: "251", release_fraction: 0.25}
        - {source_code: c, field_code: null, substance_code: "166", release_fraction: 0.5}
        - {source_code: paint, field_code: ships, substance_code: null, release_fraction: 0.75}
        - {source_code: printing_ink, field_code: gravure, substance_code: null, release_fraction: 0.125}
        - {source_code: adhesives, field_code: null, substance_code: null, release_fraction: 1}

  - name: use_takes_the_narrowest_rate
    description: >
      Each source uses 8 t. Ink has no rate, so its release is null; remover has none but uses nothing. Only reagents,
      which have no use, are quoted.
    model: prtr_field_releases
    given:
      - input: ref('prtr_paint_use')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint, field_code: ships, use_t: 8}]
      - input: ref('prtr_adhesive_use')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, use_t: 8}]
      - input: ref('prtr_ink_use')
        rows: [{scenario: s, fiscal_year: 2006, source_code: ink, use_t: 8}]
      - input: ref('prtr_cleaner_use')
        rows: [{scenario: s, fiscal_year: 2006, source_code: c, substance_code: "307", use_t: 8}]
      - input: ref('prtr_rubber_use')
        rows: []
      - input: ref('prtr_sterilant_use')
        rows: []
      - input: ref('prtr_fluoride_use')
        rows: []
      - input: ref('prtr_reagent_use')
        rows: []
      - input: source('inputs', 'prtr_quoted_national_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, release_kg: 9000}
          - {scenario: s, fiscal_year: 2006, source_code: reagents, release_kg: 7000}
      - input: ref('prtr_remover_use')
        rows: [{scenario: s, fiscal_year: 2006, source_code: remover, use_t: 0}]
      - input: ref('prtr_release_fractions')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: ships, substance_code: null,
             release_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: null, substance_code: null,
             release_fraction: 0.5}
          - {scenario: s, fiscal_year: 2006, source_code: c, field_code: null, substance_code: "307",
             release_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, source_code: adhesives, field_code: null, substance_code: null,
             release_fraction: 1}
      - input: ref('prtr_tape_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "227", release_t: 3}
          - {scenario: s, fiscal_year: 2006, substance_code: null, release_t: 5}
    expect:
      rows:
        - {source_code: paint, release_t: 6}
        - {source_code: adhesives, release_t: 8}
        - {source_code: c, release_t: 2}
        - {source_code: ink, release_t: null}
        - {source_code: remover, release_t: 0}
        - {source_code: adhesives, release_t: 3}
        - {source_code: reagents, release_t: 7}

  - name: industries_share_a_field_by_weight
    description: Field a splits (1 + 2) to 1. Field b has only a zero weight, and one weight of c has no industry.
    model: prtr_field_shares
    given:
      - input: ref('prtr_paint_weights')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", weight: 1}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", weight: 2}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1700", weight: 1}
      - input: ref('prtr_adhesive_weights')
        rows: [{scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1600", weight: 0}]
      - input: ref('prtr_ink_weights')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: c, industry_code: "1900", weight: 4}
          - {scenario: s, fiscal_year: 2006, field_code: c, industry_code: null, weight: 4}
      - input: ref('prtr_rubber_weights')
        rows: []
      - input: ref('prtr_handling_weights')
        rows: []
      - input: ref('prtr_cleaner_weights')
        rows: []
    expect:
      rows:
        - {field_code: a, industry_code: "1600", share_fraction: 0.75}
        - {field_code: a, industry_code: "1700", share_fraction: 0.25}
        - {field_code: c, industry_code: "1900", share_fraction: 1}
        - {field_code: c, industry_code: null, share_fraction: null}

  - name: a_field_is_split_and_never_lost
    description: >
      Field a has shares for each substance, and 3001 is filed under 3000. Fields b and c have no industry, which
      matters only for b, as c releases nothing.
    model: prtr_field_industry_releases
    given:
      - input: ref('prtr_field_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: a, substance_code: "145",
             release_t: 8}
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: b, substance_code: "145",
             release_t: 1}
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: c, substance_code: "145",
             release_t: 0}
          - {scenario: s, fiscal_year: 2006, source_code: r, product: p, field_code: all, substance_code: "145",
             release_t: 5}
      - input: source('inputs', 'prtr_merged_industries')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "3001", filed_industry_code: "3000"}]
      - input: ref('prtr_field_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: a, substance_code: "145",
             industry_code: "3001", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: a, substance_code: "145",
             industry_code: "2800", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, source_code: c, product: p, field_code: a, substance_code: "200",
             industry_code: "2600", share_fraction: 1}
      - input: ref('prtr_remover_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: r, product: p, field_code: all, industry_code: "3100",
             share_fraction: 1}
    expect:
      rows:
        - {field_code: a, industry_code: "3000", release_t: 6}
        - {field_code: a, industry_code: "2800", release_t: 2}
        - {field_code: b, industry_code: null, release_t: null}
        - {field_code: all, industry_code: "3100", release_t: 5}

  - name: quoted_releases_yield_to_the_formula
    description: Toluene is computed, in two fields; xylene is not.
    model: prtr_industry_releases
    given:
      - input: ref('prtr_field_industry_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "227", release_t: 1}
          - {scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "227", release_t: 2}
      - input: ref('prtr_field_releases')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "227"}]
      - input: source('inputs', 'prtr_quoted_industry_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "227", release_t: 9}
          - {scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "63", release_t: 7}
    expect:
      rows: [{substance_code: "227", all_businesses_kg: 3000}, {substance_code: "63", all_businesses_kg: 7000}]
