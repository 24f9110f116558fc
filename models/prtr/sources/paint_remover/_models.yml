models:
  - name: prtr_remover_use
    description: One row per substance, with its use as paint remover.

  - name: prtr_remover_shares
    description: One row per industry, with its share of all paint, and so of paint remover.

  - name: prtr_remover_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_paint_remover') }}

unit_tests:
  - name: remover_follows_tonnes_of_paint
    description: Industry 3100 takes 100 t of field a and half of the 100 t of b.
    model: prtr_remover_shares
    given:
      - input: ref('prtr_paint_field_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}
          - {scenario: s, fiscal_year: 2006, field_code: b, shipments_t: 100}
      - input: ref('prtr_field_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: a, industry_code: "3100",
             share_fraction: 1}
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: b, industry_code: "3100",
             share_fraction: 0.5}
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: b, industry_code: "2900",
             share_fraction: 0.5}
      - input: source('inputs', 'prtr_rounded_shares')
        rows: []
    expect:
      rows: [{industry_code: "3100", share_fraction: 0.75}, {industry_code: "2900", share_fraction: 0.25}]

  - name: remover_shares_can_be_rounded_twice
    description: 0.7449 becomes 0.745 and then 0.75, where one rounding would give 0.74.
    model: prtr_remover_shares
    given:
      - input: ref('prtr_paint_field_shipments')
        rows: [{scenario: s, fiscal_year: 2006, field_code: a, shipments_t: 100}]
      - input: ref('prtr_field_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: a, industry_code: "3100",
             share_fraction: 0.7449}
          - {scenario: s, fiscal_year: 2006, source_code: paint, field_code: a, industry_code: "2900",
             share_fraction: 0.25}
      - input: source('inputs', 'prtr_rounded_shares')
        rows:
          - {scenario: s, fiscal_year: 2006, step_code: remover_industries, decimals_count: 2, first_decimals_count: 3}
    expect:
      rows: [{industry_code: "3100", share_fraction: 0.75}, {industry_code: "2900", share_fraction: 0.25}]
