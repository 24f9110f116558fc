models:
  - name: voc_refining_emissions
    description: "{{ doc('voc_refining') }}"

unit_tests:
  - name: refineries_leak_by_throughput
    description: 4,000,000 barrels a day x 75 % are 30 units of 100,000; x 5 kg x 360 days.
    model: voc_refining_emissions
    given:
      - input: source('inputs', 'voc_refining_capacity')
        rows: [{scenario: s, fiscal_year: 2017, capacity_bpsd: 4000000, utilisation_percent: 75}]
      - input: source('inputs', 'voc_refining_leakage')
        rows: [{scenario: s, fiscal_year: 2017, leakage_kg_per_day_per_100k_bpsd: 5, operating_days: 360}]
    expect:
      rows: [{source_code: "411", emission_t: 54, method: activity_x_factor}]
