models:
  - name: prtr_sterilant_use
    description: One row per substance, with its use as a sterilant in the PRTR industries.
    data_tests:
      - valid_amounts:
          name: prtr_sterilant_use_is_not_negative
          arguments: {amounts: [use_t], only_by_source: true}
          config: {meta: {likely_input: uncovered_use_t of prtr_sterilant_gas is more than the gas holds.}}

  - name: prtr_sterilant_releases
    description: "{{ doc('prtr_sterilants') }}"

unit_tests:
  - name: sterilant_use_leaves_out_medicine
    description: 400 t x 0.25 - 30 t.
    model: prtr_sterilant_use
    given:
      - input: source('inputs', 'prtr_sterilant_gas')
        rows:
          - {scenario: s, fiscal_year: 2006, substance_code: "42", gas_shipments_t: 400, content_percent: 25,
             uncovered_use_t: 30}
    expect:
      rows: [{substance_code: "42", shipments_t: 100, use_t: 70}]
