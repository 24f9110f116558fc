models:
  - name: prtr_feedstock_releases
    description: "{{ doc('prtr_feedstock') }}"

unit_tests:
  - name: feedstock_releases_what_was_surveyed
    model: prtr_feedstock_releases
    given:
      - input: source('inputs', 'prtr_feedstock_surveyed_releases')
        rows: [{scenario: s, fiscal_year: 2006, industry_code: "2000", substance_code: "177", release_t: 1.5}]
    expect:
      rows: [{source_code: chemical_feedstock, industry_code: "2000", substance_code: "177", all_businesses_kg: 1500}]
