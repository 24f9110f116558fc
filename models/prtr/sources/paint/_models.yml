models:
  - name: prtr_paint_contents
    description: One row per demand field, paint type and substance, with its content, thinner included.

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

  - name: prtr_paint_weights
    description: One row per input-output item or sole industry of a demand field, with its weight in the field.

  - name: prtr_paint_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_paint') }}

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

  - name: makers_solvent_follows_the_other_solvents
    description: >
      Field a is computed (30 t, not the quoted 99) and b is quoted (10 t), so the makers' 8 t split 6 to 2. Field c
      gets paint but has no figure.
    model: prtr_paint_use
    given:
      - input: ref('prtr_solvent_in_products')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint, field_code: a, substance_code: "227", use_t: 30}]
      - input: source('inputs', 'prtr_paint_quoted_use')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, substance_code: "227", use_t: 99}
          - {scenario: s, fiscal_year: 2006, field_code: b, substance_code: "63", use_t: 10}
          - {scenario: s, fiscal_year: 2006, field_code: other, substance_code: "63", use_t: 50}
      - input: source('inputs', 'prtr_paint_excluded_fields')
        rows: [{scenario: s, fiscal_year: 2006, field_code: other}]
      - input: ref('prtr_paint_field_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: c, shipments_t: 100}
      - input: ref('prtr_paint_maker_solvents')
        rows: [{scenario: s, fiscal_year: 2006, substance_code: "224", use_t: 8}]
    expect:
      rows:
        - {field_code: a, substance_code: "227", use_t: 30}
        - {field_code: b, substance_code: "63", use_t: 10}
        - {field_code: a, substance_code: "224", use_t: 6}
        - {field_code: b, substance_code: "224", use_t: 2}
        - {field_code: c, substance_code: null, use_t: null}

  - name: paint_purchases_displace_a_sole_industry
    model: prtr_paint_weights
    given:
      - input: source('inputs', 'prtr_paint_purchases')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1600", purchases_million_yen: 30}]
      - input: source('inputs', 'prtr_paint_sole_industries')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, industry_code: "1700"}
          - {scenario: s, fiscal_year: 2006, field_code: ships, industry_code: "3100"}
    expect:
      rows: [{field_code: a, industry_code: "1600", weight: 30}, {field_code: ships, industry_code: "3100", weight: 1}]
