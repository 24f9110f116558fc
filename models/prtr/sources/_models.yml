models:
  - name: prtr_united_releases
    description: |
      The rows of every source's last model, one per demand field or product, and the quoted releases that stand in for
      missing ones. Each says its `method` and the data years of its activity.

      {{ doc('prtr_sources') }}

  - name: prtr_total_releases
    description: One row per source, industry and substance, with the release of all businesses, reporting or not.
    data_tests:
      - valid_amounts:
          name: prtr_every_source_delivers_amounts
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config: {meta: {likely_input: a dataset of that source lacks a factor for those keys.}}

unit_tests:
  - name: quoted_releases_yield_to_the_formula
    description: >
      Paint's toluene is computed, and filed under 3000; its xylene is not. Only reagents, which have no formula that
      year, take their national release.
    model: prtr_united_releases
    given:
      - input: ref('prtr_paint_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, industry_code: "3001", substance_code: "227",
             all_businesses_kg: 5, method: m}
      - input: ref('prtr_adhesive_releases')
        rows: []
      - input: ref('prtr_tape_releases')
        rows: []
      - input: ref('prtr_ink_releases')
        rows: []
      - input: ref('prtr_cleaner_releases')
        rows: []
      - input: ref('prtr_fuel_releases')
        rows: []
      - input: ref('prtr_rubber_releases')
        rows: []
      - input: ref('prtr_feedstock_releases')
        rows: []
      - input: ref('prtr_remover_releases')
        rows: []
      - input: ref('prtr_sterilant_releases')
        rows: []
      - input: ref('prtr_surface_treatment_releases')
        rows: []
      - input: ref('prtr_reagent_releases')
        rows: []
      - input: ref('prtr_handling_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: reagents, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, source_code: reagents, industry_code: "2500", share_fraction: 0.25}
      - input: source('inputs', 'prtr_merged_industries')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "3001", filed_industry_code: "3000"}]
      - input: source('inputs', 'prtr_quoted_national_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "40", release_kg: 9}
          - {scenario: s, fiscal_year: 2006, source_code: reagents, substance_code: "145", release_kg: 8}
      - input: source('inputs', 'prtr_quoted_industry_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, industry_code: "3100", substance_code: "227",
             release_t: 9}
          - {scenario: s, fiscal_year: 2006, source_code: paint, industry_code: "3100", substance_code: "63",
             release_t: 7}
    expect:
      rows:
        - {substance_code: "227", industry_code: "3000", all_businesses_kg: 5, method: m}
        - {substance_code: "63", industry_code: "3100", all_businesses_kg: 7000, method: quoted}
        - {substance_code: "145", industry_code: "1600", all_businesses_kg: 6, method: quoted}
        - {substance_code: "145", industry_code: "2500", all_businesses_kg: 2, method: quoted}

  - name: a_total_sums_its_parts_and_hides_no_gap
    description: Source b has a part that is unknown. Of two zeros, only the reported one is kept.
    model: prtr_total_releases
    given:
      - input: ref('prtr_united_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "2000", all_businesses_kg: 1,
             method: quoted}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "2000", all_businesses_kg: 2, method: m}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "2000", all_businesses_kg: 1, method: m}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "2000", all_businesses_kg: null, method: m}
          - {scenario: s, fiscal_year: 2006, source_code: c, industry_code: "2000", all_businesses_kg: 0,
             method: reported}
          - {scenario: s, fiscal_year: 2006, source_code: d, industry_code: "2000", all_businesses_kg: 0, method: m}
    expect:
      rows:
        - {source_code: a, all_businesses_kg: 3}
        - {source_code: b, all_businesses_kg: null}
        - {source_code: c, all_businesses_kg: 0}
