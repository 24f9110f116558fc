models:
  - name: prtr_ink_solvents
    description: One row per solvent, with its use in ink and thinner in the estimate's year.

  - name: prtr_ink_use
    description: One row per estimated substance, with its use and the type of ink that it is used in.

  - name: prtr_ink_weights
    description: One row per ink type and demand field, with the field's industry and the ink shipped to it.

  - name: prtr_ink_releases
    description: |
      One row per industry and substance, with the release of all businesses.

      {{ doc('prtr_printing_ink') }}

unit_tests:
  - name: ink_solvent_grows_with_shipments
    description: 80 t x 500 / 400.
    model: prtr_ink_solvents
    given:
      - input: source('inputs', 'prtr_ink_solvent_use')
        rows: [{scenario: s, fiscal_year: 2006, use_t: 80}]
      - input: source('inputs', 'prtr_ink_growth')
        rows: [{scenario: s, fiscal_year: 2006, shipments_t: 500, survey_year_shipments_t: 400}]
    expect:
      rows: [{use_t: 100}]

  - name: estimated_ink_solvents_fall_to_one_ink_type
    description: Methanol is not estimated. Xylene is, but has no use.
    model: prtr_ink_use
    given:
      - input: ref('prtr_ink_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, solvent_code: "227", use_t: 100}
          - {scenario: s, fiscal_year: 2006, solvent_code: methanol, use_t: 7}
      - input: source('inputs', 'prtr_estimated_solvents')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: printing_ink, solvent_code: "227", substance_code: "227"}
          - {scenario: s, fiscal_year: 2006, source_code: printing_ink, solvent_code: "63", substance_code: "63"}
      - input: source('inputs', 'prtr_ink_substance_types')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "227", ink_type: gravure}
          - {scenario: s, fiscal_year: 2006, substance_code: "63", ink_type: gravure}
    expect:
      rows:
        - {field_code: gravure, substance_code: "227", use_t: 100}
        - {field_code: gravure, substance_code: "63", use_t: null}

  - name: ink_without_an_industry_keeps_its_weight
    model: prtr_ink_weights
    given:
      - input: source('inputs', 'prtr_ink_quoted_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, field_code: printing, shipments_t: 30}
          - {scenario: s, fiscal_year: 2006, ink_type: gravure, field_code: plywood, shipments_t: 10}
      - input: source('inputs', 'prtr_ink_field_industries')
        rows: [{scenario: s, fiscal_year: 2006, field_code: printing, industry_code: "1900"}]
    expect:
      rows:
        - {field_code: gravure, industry_code: "1900", weight: 30}
        - {field_code: gravure, industry_code: null, weight: 10}
