models:
  - name: prtr_handling_shares
    description: One row per industry of sterilants, surface treatment and reagents, with its share of that source.

unit_tests:
  - name: industries_share_by_what_they_handle
    description: 30 to 10 kg, whatever the number of sites.
    model: prtr_handling_shares
    given:
      - input: source('inputs', 'prtr_surveyed_handling')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "1600", handled_kg: 30, sites: 2}
          - {scenario: s, fiscal_year: 2006, source_code: a, industry_code: "2500", handled_kg: 10, sites: 9}
          - {scenario: s, fiscal_year: 2006, source_code: b, industry_code: "9140", handled_kg: 5, sites: 1}
    expect:
      rows:
        - {industry_code: "1600", share_fraction: 0.75}
        - {industry_code: "2500", share_fraction: 0.25}
        - {industry_code: "9140", share_fraction: 1}
