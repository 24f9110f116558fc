models:
  - name: prtr_paint_contents
    description: One row per demand field, paint type and substance, with its content, thinner included.

  - name: prtr_paint_solvents
    description: One row per demand field and substance with a known content, with the solvent in its paint and thinner.

  - name: prtr_paint_maker_solvents
    description: One row per substance that is known only from paint makers' use, with its use in industry.
    data_tests:
      - valid_amounts:
          name: prtr_nonpoint_paint_is_part_of_the_whole
          arguments: {amounts: [use_t], only_by_source: true}
          config:
            meta:
              likely_input: prtr_paint_nonpoint_use lacks that substance, or exceeds prtr_paint_maker_use.

  - name: prtr_paint_field_shipments
    description: One row per demand field that is estimated, with the paint shipped to it.

  - name: prtr_paint_use
    description: One row per demand field and substance, with the solvent used in paint and thinner.

  - name: prtr_paint_shares
    description: One row per demand field and industry, with the industry's share of the field.

  - name: prtr_paint_releases
    description: |
      One row per demand field, industry and substance, with the release of all businesses.

      {{ doc('prtr_paint') }}
    data_tests:
      - conserves:
          name: prtr_paint_industries_sum_to_use
          arguments:
            whole: ref('prtr_paint_use')
            keys: [field_code, substance_code]
            measure: use_t
            only_by_source: true
          config:
            meta:
              likely_input: >-
                That field is in neither prtr_paint_purchases, with an amount above zero, nor
                prtr_paint_sole_industries; or prtr_paint_thinning lacks one of its paint types.
      - valid_amounts:
          name: prtr_every_paint_use_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                Where use_t is given, prtr_paint_release_rates lacks that field.

unit_tests:
  - name: thinner_adds_to_the_content_of_paint
    description: Lacquer holds 10 + 25 % x 40. Powder takes no thinner, and vinyl's amount of it is missing.
    model: prtr_paint_contents
    given:
      - input: source('inputs', 'prtr_paint_compositions')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: lacquer, paint_percent: 10, thinner_percent: 40}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: powder, paint_percent: 1, thinner_percent: 0}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: vinyl, paint_percent: 5, thinner_percent: 50}
      - input: source('inputs', 'prtr_paint_thinning')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, paint_type: lacquer, thinning_percent: 25}]
    expect:
      rows:
        - {paint_type: lacquer, content_percent: 20}
        - {paint_type: powder, content_percent: 1}
        - {paint_type: vinyl, content_percent: null}

  - name: makers_use_grows_and_loses_nonpoint_use
    description: 400 t x 125 % - 100 t.
    model: prtr_paint_maker_solvents
    given:
      - input: source('inputs', 'prtr_paint_maker_use')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "224", use_t: 400, growth_percent: 125}]
      - input: source('inputs', 'prtr_paint_nonpoint_use')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "224", use_t: 100}]
    expect:
      rows: [{all_fields_t: 500, use_t: 400}]

  - name: excluded_paint_fields_are_left_out
    model: prtr_paint_field_shipments
    given:
      - input: source('inputs', 'prtr_paint_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: ships, shipments_t: 1}
          - {scenario: s, fiscal_year: 2006, field_code: ships, shipments_t: 2}
          - {scenario: s, fiscal_year: 2006, field_code: other, shipments_t: 4}
      - input: source('inputs', 'prtr_paint_excluded_fields')
        rows: [{scenario: s, fiscal_year: 2006, field_code: other}]
    expect:
      rows: [{field_code: ships, shipments_t: 3}]

  - name: paint_solvent_is_shipments_times_content
    description: 200 x 25 % + 100 x 50 %. Powder has no content, and no epoxy is shipped.
    model: prtr_paint_solvents
    given:
      - input: source('inputs', 'prtr_paint_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: vinyl, shipments_t: 200, data_year: 2006}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: lacquer, shipments_t: 100, data_year: 2005}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: powder, shipments_t: 900, data_year: 2001}
      - input: ref('prtr_paint_contents')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: vinyl, content_percent: 25}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: lacquer, content_percent: 50}
          - {scenario: s, fiscal_year: 2006, field_code: a, paint_type: epoxy, content_percent: null}
    expect:
      rows: [{use_t: 100, oldest_data_year: 2005, newest_data_year: 2006}]

  - name: makers_solvent_follows_the_other_solvents
    description: Field a is computed (30 t, not the quoted 99) and b is quoted (10 t), so the makers' 8 t split 6 to 2.
    model: prtr_paint_use
    given:
      - input: ref('prtr_paint_solvents')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, substance_code: "227", use_t: 30}]
      - input: source('inputs', 'prtr_paint_quoted_use')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "227", use_t: 99}
          - {scenario: s, fiscal_year: 2006, field_code: b, substance_code: "63", use_t: 10}
          - {scenario: s, fiscal_year: 2006, field_code: other, substance_code: "63", use_t: 50}
      - input: source('inputs', 'prtr_paint_excluded_fields')
        rows: [{scenario: s, fiscal_year: 2006, field_code: other}]
      - input: ref('prtr_paint_maker_solvents')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "224", use_t: 8}]
    expect:
      rows:
        - {field_code: a, substance_code: "227", use_t: 30, method: activity_x_factor}
        - {field_code: b, substance_code: "63", use_t: 10, method: quoted}
        - {field_code: a, substance_code: "224", use_t: 6, method: activity_x_factor}
        - {field_code: b, substance_code: "224", use_t: 2, method: activity_x_factor}

  - name: paint_purchases_displace_a_sole_industry
    description: Field a splits (10 + 20) to 10. Field b has only a zero, and so no share.
    model: prtr_paint_shares
    given:
      - input: source('inputs', 'prtr_paint_purchases')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", purchases_million_yen: 10}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", purchases_million_yen: 20}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2500", purchases_million_yen: 10}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "1600", purchases_million_yen: 0}
      - input: source('inputs', 'prtr_paint_sole_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1700"}
          - {scenario: s, fiscal_year: 2006, field_code: ships, industry_code: "3100"}
    expect:
      rows:
        - {field_code: a, industry_code: "1600", share_fraction: 0.75}
        - {field_code: a, industry_code: "2500", share_fraction: 0.25}
        - {field_code: ships, industry_code: "3100", share_fraction: 1}

  - name: paint_release_is_use_times_rate_times_share
    description: >
      Field a: 8 t x its own 75 %, split 3 to 1. Field b takes the source's 50 %. Fields c and d have no industry, which
      matters only for c, as d uses nothing.
    model: prtr_paint_releases
    given:
      - input: ref('prtr_paint_use')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, use_t: 8}
          - {scenario: s, fiscal_year: 2006, field_code: b, use_t: 8}
          - {scenario: s, fiscal_year: 2006, field_code: c, use_t: 8}
          - {scenario: s, fiscal_year: 2006, field_code: d, use_t: 0}
      - input: ref('prtr_surveyed_fractions')
        rows: []
      - input: source('inputs', 'prtr_assumed_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint, release_percent: 50}]
      - input: source('inputs', 'prtr_paint_release_rates')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, release_percent: 75}]
      - input: ref('prtr_paint_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "2500", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, field_code: b, industry_code: "3100", share_fraction: 1}
    expect:
      rows:
        - {field_code: a, industry_code: "1600", all_businesses_kg: 4500}
        - {field_code: a, industry_code: "2500", all_businesses_kg: 1500}
        - {field_code: b, industry_code: "3100", all_businesses_kg: 4000}
        - {field_code: c, industry_code: null, all_businesses_kg: null}
        - {field_code: d, industry_code: null, all_businesses_kg: 0}
