models:
  - name: prtr_adhesive_mix
    description: One row per solvent, with its share of all the solvent in adhesives.

  - name: prtr_adhesive_solvents
    description: One row per demand field with a known content, with all the solvent in its adhesives.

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

  - name: prtr_tape_shares
    description: One row per industry, with its share of tape making.

  - name: prtr_tape_releases
    description: One row per estimated solvent and industry, with the release of all businesses from making tape.
    data_tests:
      - conserves:
          name: prtr_tape_industries_sum_to_release
          arguments:
            whole: ref('prtr_tape_solvents')
            keys: [solvent_code]
            measure: all_businesses_kg
            whole_measure: case when substance_code is null then 0 else release_t * 1000 end
            only_by_source: true
          config: {meta: {likely_input: prtr_tape_shipments or prtr_tape_survey_coverage is missing or zero.}}

  - name: prtr_adhesive_shares
    description: One row per demand field and industry, with the industry's share of the field.

  - name: prtr_adhesive_releases
    description: |
      One row per demand field, industry and substance of adhesives, with the release of all businesses.

      {{ doc('prtr_adhesives') }}
    data_tests:
      - conserves:
          name: prtr_adhesive_industries_sum_to_use
          arguments:
            whole: ref('prtr_adhesive_use')
            keys: [field_code, substance_code]
            measure: use_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                That field has no amount in prtr_adhesive_purchases, prtr_adhesive_quoted_shares or
                prtr_adhesive_sole_industries, or no row in prtr_adhesive_contents; or prtr_adhesive_solvent_use lacks
                that substance.
      - valid_amounts:
          name: prtr_every_adhesive_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_assumed_release_rates lacks adhesives.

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
      - input: ref('prtr_adhesive_solvents')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, solvent_t: 80}]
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

  - name: adhesive_solvent_is_shipments_times_content
    description: 1,000 t x 2 %. No epoxy adhesive is shipped.
    model: prtr_adhesive_solvents
    given:
      - input: source('inputs', 'prtr_adhesive_shipments')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, adhesive_type: urea, shipments_t: 1000}]
      - input: source('inputs', 'prtr_adhesive_contents')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, adhesive_type: urea, solvent_percent: 2}
          - {scenario: s, fiscal_year: 2006, field_code: a, adhesive_type: epoxy, solvent_percent: 60}
    expect:
      rows: [{field_code: a, solvent_t: 20}]

  - name: adhesive_fields_take_their_best_shares
    description: Field a has purchases, b quoted shares and c a sole industry.
    model: prtr_adhesive_shares
    given:
      - input: source('inputs', 'prtr_adhesive_purchases')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", purchases_million_yen: 30}
          - {scenario: s, fiscal_year: 2006, field_code: null, industry_code: "3400", purchases_million_yen: 5}
      - input: source('inputs', 'prtr_adhesive_quoted_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2800", share_percent: 100}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1800", share_percent: 60}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "2200", share_percent: 20}
      - input: source('inputs', 'prtr_adhesive_sole_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1400"}
          - {scenario: s, fiscal_year: 2006, field_code: c, industry_code: "3000"}
    expect:
      rows:
        - {field_code: a, industry_code: "1600", share_fraction: 1}
        - {field_code: b, industry_code: "1800", share_fraction: 0.75}
        - {field_code: b, industry_code: "2200", share_fraction: 0.25}
        - {field_code: c, industry_code: "3000", share_fraction: 1}

  - name: adhesive_release_is_use_times_rate_times_share
    description: 8 t x 50 %, split 3 to 1.
    model: prtr_adhesive_releases
    given:
      - input: ref('prtr_adhesive_use')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, use_t: 8}]
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: adhesives, release_percent: 50}]
      - input: ref('prtr_adhesive_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2500", share_fraction: 0.25}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]

  - name: tape_making_is_shared_by_area
    description: 46 and 54 of 100 m2, to one decimal.
    model: prtr_tape_shares
    given:
      - input: ref('prtr_tape_areas')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "2000", shipments_m2: 46}
          - {scenario: s, fiscal_year: 2006, industry_code: "2200", shipments_m2: 54}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: [{scenario: s, fiscal_year: 2006, step_code: tape_industries, decimals_count: 1}]
    expect:
      rows: [{industry_code: "2000", share_fraction: 0.5}, {industry_code: "2200", share_fraction: 0.5}]

  - name: tape_release_is_split_and_takes_no_rate
    description: 4 t split 3 to 1. The 5 t are of a solvent that is not estimated.
    model: prtr_tape_releases
    given:
      - input: ref('prtr_tape_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "227", release_t: 4}
          - {scenario: s, fiscal_year: 2006, substance_code: null, release_t: 5}
      - input: ref('prtr_tape_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, industry_code: "2500", share_fraction: 0.25}
    expect:
      rows: [{industry_code: "1600", all_businesses_kg: 3000}, {industry_code: "2500", all_businesses_kg: 1000}]
