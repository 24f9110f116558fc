models:
  - name: prtr_adhesive_mix
    description: One row per solvent, with its share of all the solvent in adhesives.

  - name: prtr_adhesive_use
    description: One row per demand field and estimated substance, with the solvent used in adhesives.

  - name: prtr_tape_solvents
    description: One row per solvent, with what all makers of tape and sheet release.

  - name: prtr_tape_areas
    description: One row per tape type and industry, with the area shipped.
    data_tests:
      - conserves:
          name: prtr_tape_makers_sum_to_shipments
          arguments:
            whole: source('inputs', 'prtr_tape_shipments')
            keys: [tape_type]
            measure: shipments_m2
            only_by_source: true
          config: {meta: {likely_input: prtr_tape_like_types gives that type no type with shipments.}}

  - name: prtr_adhesive_weights
    description: One row per input-output item or industry of a demand field or of tapes, with its weight there.

  - name: prtr_adhesive_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_adhesives') }}

unit_tests:
  - name: the_mix_is_rounded_where_a_row_says_so
    description: 46 and 54 of 100 t, to one decimal.
    model: prtr_adhesive_mix
    given:
      - input: source('inputs', 'prtr_adhesive_solvent_use')
        rows:
          - {scenario: s, fiscal_year: 2006, solvent_code: "227", use_t: 46}
          - {scenario: s, fiscal_year: 2006, solvent_code: acetone, use_t: 54}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: [{scenario: s, fiscal_year: 2006, step_code: adhesive_mix, decimals_count: 1}]
    expect:
      rows: [{solvent_code: "227", share_fraction: 0.5}, {solvent_code: acetone, share_fraction: 0.5}]

  - name: adhesive_solvent_takes_the_national_mix
    description: A quarter of 80 t is toluene. Field b has shipments but no content.
    model: prtr_adhesive_use
    given:
      - input: source('inputs', 'prtr_adhesive_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: b, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: other, shipments_t: 100}
      - input: ref('prtr_solvent_in_products')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, field_code: a, use_t: 80}]
      - input: source('inputs', 'prtr_adhesive_excluded_fields')
        rows: [{scenario: s, fiscal_year: 2006, field_code: other}]
      - input: source('inputs', 'prtr_estimated_solvents')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, solvent_code: "227", substance_code: "227"}]
      - input: ref('prtr_adhesive_mix')
        rows:
          - {scenario: s, fiscal_year: 2006, solvent_code: "227", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, solvent_code: acetone, share_fraction: 0.75}
    expect:
      rows: [{field_code: a, substance_code: "227", use_t: 20}, {field_code: b, substance_code: "227", use_t: null}]

  - name: tape_releases_are_scaled_to_all_makers
    description: The survey covers three quarters. Hexane is not estimated.
    model: prtr_tape_solvents
    given:
      - input: source('inputs', 'prtr_tape_surveyed_releases')
        rows:
          - {scenario: s, fiscal_year: 2006, solvent_code: "227", release_t: 30}
          - {scenario: s, fiscal_year: 2006, solvent_code: n_hexane, release_t: 3}
      - input: source('inputs', 'prtr_tape_survey_coverage')
        rows: [{scenario: s, fiscal_year: 2006, coverage_fraction: 0.75}]
      - input: source('inputs', 'prtr_estimated_solvents')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, solvent_code: "227", substance_code: "227"}]
    expect:
      rows: [{substance_code: "227", release_t: 40}, {substance_code: null, release_t: 4}]

  - name: special_tape_is_split_like_paper_and_film
    description: 8 m2 split 30 to 10; sheet is no like type.
    model: prtr_tape_areas
    given:
      - input: source('inputs', 'prtr_tape_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, tape_type: paper, industry_code: "2000", shipments_m2: 30}
          - {scenario: s, fiscal_year: 2006, tape_type: film, industry_code: "2200", shipments_m2: 10}
          - {scenario: s, fiscal_year: 2006, tape_type: sheet, industry_code: "2000", shipments_m2: 50}
          - {scenario: s, fiscal_year: 2006, tape_type: special, industry_code: null, shipments_m2: 8}
      - input: source('inputs', 'prtr_tape_like_types')
        rows:
          - {scenario: s, fiscal_year: 2006, tape_type: special, like_tape_type: paper}
          - {scenario: s, fiscal_year: 2006, tape_type: special, like_tape_type: film}
    expect:
      rows:
        - {tape_type: paper, industry_code: "2000", shipments_m2: 30}
        - {tape_type: film, industry_code: "2200", shipments_m2: 10}
        - {tape_type: sheet, industry_code: "2000", shipments_m2: 50}
        - {tape_type: special, industry_code: "2000", shipments_m2: 6}
        - {tape_type: special, industry_code: "2200", shipments_m2: 2}

  - name: adhesive_fields_take_their_best_weights
    description: Field a has purchases, b quoted shares and c a sole industry. The tape shares are not rounded.
    model: prtr_adhesive_weights
    given:
      - input: source('inputs', 'prtr_adhesive_purchases')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", purchases_million_yen: 30}
          - {scenario: s, fiscal_year: 2006, field_code: null, industry_code: "3400", purchases_million_yen: 5}
      - input: source('inputs', 'prtr_adhesive_quoted_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2800", share_percent: 100}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1800", share_percent: 80}
      - input: source('inputs', 'prtr_adhesive_sole_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1400"}
          - {scenario: s, fiscal_year: 2006, field_code: c, industry_code: "3000"}
      - input: ref('prtr_tape_areas')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "2000", shipments_m2: 3}
          - {scenario: s, fiscal_year: 2006, industry_code: "2200", shipments_m2: 1}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: [{scenario: s, fiscal_year: 2006, step_code: adhesive_mix, decimals_count: 1}]
    expect:
      rows:
        - {field_code: a, industry_code: "1600", weight: 30}
        - {field_code: b, industry_code: "1800", weight: 80}
        - {field_code: c, industry_code: "3000", weight: 1}
        - {field_code: all, industry_code: "2000", weight: 0.75}
        - {field_code: all, industry_code: "2200", weight: 0.25}
