models:
  - name: voc_dry_cleaning_use
    description: One row per solvent, with its national use and any index of the distributor's shipments.

  - name: voc_dry_cleaning_waste
    description: One row per solvent with machines, with the tonnes that leave in cartridges and in sludge.

  - name: voc_dry_cleaning_emissions
    description: |
      One row per solvent, in the years that have machine counts and the solvents' use.

      {{ doc('voc_dry_cleaning') }}
    data_tests:
      - valid_amounts:
          name: voc_dry_cleaning_use_covers_its_waste
          arguments: {amounts: [emission_t]}
          config:
            meta:
              likely_input: >-
                voc_dry_cleaning_machines has more machines than that use can supply; or the solvent is missing from it,
                from voc_dry_cleaning_solvents or from voc_dry_cleaning_base_year; or voc_dry_cleaning_operation is
                empty.

unit_tests:
  - name: cleaning_solvent_follows_the_distributor
    description: b is 400 t x 50 / 200. A statistic comes before the index, and a base of zero gives no use.
    model: voc_dry_cleaning_use
    given:
      - input: source('inputs', 'voc_dry_cleaning_demand')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: a, use_t: 9}]
      - input: source('inputs', 'voc_dry_cleaning_shipments')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, shipments_kl: 50}
          - {scenario: s, fiscal_year: 2017, substance_code: b, shipments_kl: 50}
          - {scenario: s, fiscal_year: 2017, substance_code: c, shipments_kl: 50}
      - input: source('inputs', 'voc_dry_cleaning_base_year')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, base_use_t: 400, base_shipments_kl: 200}
          - {scenario: s, fiscal_year: 2017, substance_code: b, base_use_t: 400, base_shipments_kl: 200}
          - {scenario: s, fiscal_year: 2017, substance_code: c, base_use_t: 400, base_shipments_kl: 0}
    expect:
      rows:
        - {substance_code: a, use_t: 9}
        - {substance_code: b, use_t: 100}
        - {substance_code: c, use_t: null}

  - name: dry_cleaning_waste_follows_the_laundry
    description: >
      100 machines wash 1,000 t. Cartridges hold 1,000 / 500 x 2 = 4 kL, at a density of 1.5 or of the 0.75 that
      replaces it. Sludge holds 1,000 x 0.125 t, where there is a still.
    model: voc_dry_cleaning_waste
    given:
      - input: source('inputs', 'voc_dry_cleaning_machines')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, machines_count: 100}
          - {scenario: s, fiscal_year: 2017, substance_code: b, machines_count: 100}
      - input: source('inputs', 'voc_dry_cleaning_operation')
        rows:
          - {scenario: s, fiscal_year: 2017, load_kg: 10, yearly_washes_count: 1000, cartridge_washes_count: 500,
             holdup_l_per_kg: 2}
      - input: source('inputs', 'voc_dry_cleaning_solvents')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, density_kg_per_l: 1.5, sludge_kg_per_kg: 0.125,
             still_percent: 100}
          - {scenario: s, fiscal_year: 2017, substance_code: b, density_kg_per_l: 1.5, sludge_kg_per_kg: 0.125,
             still_percent: 20}
      - input: source('inputs', 'voc_dry_cleaning_waste_densities')
        rows: [{scenario: s, fiscal_year: 2017, substance_code: b, waste_density_kg_per_l: 0.75}]
    expect:
      rows:
        - {substance_code: a, cartridge_waste_t: 6, sludge_waste_t: 125}
        - {substance_code: b, cartridge_waste_t: 3, sludge_waste_t: 25}

  - name: dry_cleaning_emits_what_is_not_waste
    description: >
      b is out of use. c has no machines, and stays as a null. FY2013 has no machines at all and FY2012 no use of b, so
      both are left to the quoted rows.
    model: voc_dry_cleaning_emissions
    given:
      - input: ref('voc_dry_cleaning_use')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, use_t: 100}
          - {scenario: s, fiscal_year: 2017, substance_code: b, use_t: 0}
          - {scenario: s, fiscal_year: 2017, substance_code: c, use_t: 5}
          - {scenario: s, fiscal_year: 2013, substance_code: a, use_t: 100}
          - {scenario: s, fiscal_year: 2012, substance_code: a, use_t: 100}
      - input: ref('voc_dry_cleaning_waste')
        rows:
          - {scenario: s, fiscal_year: 2017, substance_code: a, cartridge_waste_t: 10, sludge_waste_t: 20}
          - {scenario: s, fiscal_year: 2017, substance_code: b, cartridge_waste_t: 10, sludge_waste_t: 20}
          - {scenario: s, fiscal_year: 2012, substance_code: a, cartridge_waste_t: 10, sludge_waste_t: 20}
          - {scenario: s, fiscal_year: 2012, substance_code: b, cartridge_waste_t: 10, sludge_waste_t: 20}
    expect:
      rows:
        - {substance_code: a, emission_t: 70}
        - {substance_code: b, emission_t: 0}
        - {substance_code: c, emission_t: null}
