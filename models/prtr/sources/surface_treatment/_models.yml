models:
  - name: prtr_fluorine_by_compound
    description: One row per compound, with the fluorine in its shipments.
    data_tests:
      - valid_amounts:
          name: prtr_every_fluoride_has_a_content
          arguments: {amounts: [use_t], only_by_source: true}
          config: {meta: {likely_input: prtr_fluoride_contents lacks that compound.}}

  - name: prtr_fluoride_use
    description: One row per substance, with its use in surface treatment.

  - name: prtr_surface_treatment_releases
    description: "{{ doc('prtr_surface_treatment') }}"

unit_tests:
  - name: fluorides_count_as_their_fluorine
    description: 200 t x 0.75. Of two compounds without a content, only the one that is shipped stays.
    model: prtr_fluorine_by_compound
    given:
      - input: source('inputs', 'prtr_fluoride_shipments')
        rows:
          - {scenario: s, fiscal_year: 2006, compound: a, shipments_t: 200}
          - {scenario: s, fiscal_year: 2006, compound: b, shipments_t: 5}
          - {scenario: s, fiscal_year: 2006, compound: c, shipments_t: 0}
      - input: source('inputs', 'prtr_fluoride_contents')
        rows: [{scenario: s, fiscal_year: 2006, compound: a, substance_code: "283", element_fraction: 0.75}]
    expect:
      rows:
        - {compound: a, substance_code: "283", use_t: 150}
        - {compound: b, substance_code: null, use_t: null}

  - name: fluoride_use_sums_the_compounds
    model: prtr_fluoride_use
    given:
      - input: ref('prtr_fluorine_by_compound')
        rows:
          - {scenario: s, fiscal_year: 2006, compound: a, substance_code: "283", use_t: 150}
          - {scenario: s, fiscal_year: 2006, compound: b, substance_code: "283", use_t: 2}
    expect:
      rows: [{substance_code: "283", use_t: 152}]
