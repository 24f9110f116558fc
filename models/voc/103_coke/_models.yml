models:
  - name: voc_coke_emissions
    description: "{{ doc('voc_coke') }}"

unit_tests:
  - name: coke_emits_the_notified_benzene
    model: voc_coke_emissions
    given:
      - input: source('inputs', 'voc_coke_notified_releases')
        rows: [{scenario: s, fiscal_year: 2017, release_t: 107}]
    expect:
      rows: [{source_code: "103", emission_t: 107, method: quoted}]
