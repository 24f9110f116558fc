models:
  - name: voc_net_antifoulant_emissions
    description: "{{ doc('voc_net_antifoulants') }}"

unit_tests:
  - name: net_antifoulants_emit_the_prtr_estimate
    model: voc_net_antifoulant_emissions
    given:
      - input: source('inputs', 'voc_net_antifoulant_prtr_releases')
        rows: [{scenario: s, fiscal_year: 2018, release_t: 4500}]
    expect:
      rows: [{source_code: "317", emission_t: 4500, method: reported}]
