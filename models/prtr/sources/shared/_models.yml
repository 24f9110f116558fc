models:
  - name: prtr_surveyed_fractions
    description: One row per source and substance, with the share of its use that the survey found released.
    data_tests:
      - valid_amounts:
          name: prtr_no_release_exceeds_its_use
          arguments: {amounts: [1 - release_fraction], only_by_source: true}
          config: {meta: {likely_input: prtr_surveyed_release_rates has more released than handled.}}

unit_tests:
  - name: rates_are_surveyed_or_borrowed
    description: 251 has handled nothing and borrows from 307; 166 could, but has a rate of its own.
    model: prtr_surveyed_fractions
    given:
      - input: source('inputs', 'prtr_surveyed_release_rates')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "307", handled_kg: 8, release_kg: 2}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "166", handled_kg: 8, release_kg: 4}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "251", handled_kg: 0, release_kg: 0}
      - input: source('inputs', 'prtr_borrowed_release_rates')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "251", like_substance_code: "307"}
          - {scenario: s, fiscal_year: 2006, source_code: c, substance_code: "166", like_substance_code: "307"}
    expect:
      rows:
        - {substance_code: "307", release_fraction: 0.25}
        - {substance_code: "251", release_fraction: 0.25}
        - {substance_code: "166", release_fraction: 0.5}
