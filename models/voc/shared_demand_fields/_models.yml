models:
  - name: voc_field_emissions
    description: One row per source, demand field, substance and basis, for paint, printing ink and adhesives.

  - name: voc_field_industry_shares
    description: One row per source, demand field and industry, with the industry's share of the field.

  - name: voc_field_industry_emissions
    description: "{{ doc('voc_demand_fields') }}"
    data_tests:
      - conserves:
          name: voc_industries_sum_to_demand_field
          arguments: {whole: ref('voc_field_emissions'), keys: [source_code, demand_field], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_paint_field_industries (311), voc_ink_field_industries (312), or voc_adhesive_field_industries and
                voc_adhesive_sector_output (313) give that demand field no industry.

unit_tests:
  - name: a_field_is_shared_by_weight
    description: >-
      Paint's 60 and 20 are scaled to 1. Two sectors of industry 13 add up, and displace the field's single industry.
      FY2016 has no sectors, so adhesives get no shares in it.
    model: voc_field_industry_shares
    given:
      - input: source('inputs', 'voc_paint_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "25", share_percent: 60}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "30", share_percent: 20}
      - input: source('inputs', 'voc_ink_field_industries')
        rows: [{scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "16"}]
      - input: source('inputs', 'voc_adhesive_field_industries')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "98"}
          - {scenario: s, fiscal_year: 2017, demand_field: b, industry_code: "99"}
          - {scenario: s, fiscal_year: 2016, demand_field: b, industry_code: "99"}
      - input: source('inputs', 'voc_adhesive_sector_output')
        rows:
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "13", output_million_yen: 1}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "13", output_million_yen: 2}
          - {scenario: s, fiscal_year: 2017, demand_field: a, industry_code: "14", output_million_yen: 5}
    expect:
      rows:
        - {source_code: "311", demand_field: a, industry_code: "25", share_fraction: 0.75}
        - {source_code: "311", demand_field: a, industry_code: "30", share_fraction: 0.25}
        - {source_code: "312", demand_field: a, industry_code: "16", share_fraction: 1}
        - {source_code: "313", demand_field: a, industry_code: "13", share_fraction: 0.375}
        - {source_code: "313", demand_field: a, industry_code: "14", share_fraction: 0.625}
        - {source_code: "313", demand_field: b, industry_code: "99", share_fraction: 1}

  - name: a_field_without_industries_keeps_a_null
    description: >-
      Field a splits 3 to 1. Field b lacks shares, and so does c, which emits nothing. The 5 t without a field, and
      FY2016 without any shares, are left to the quoted industries.
    model: voc_field_industry_emissions
    given:
      - input: ref('voc_field_emissions')
        rows:
          - {scenario: s, fiscal_year: 2017, source_code: "311", demand_field: a, emission_t: 40}
          - {scenario: s, fiscal_year: 2017, source_code: "311", demand_field: b, emission_t: 8}
          - {scenario: s, fiscal_year: 2017, source_code: "311", demand_field: c, emission_t: 0}
          - {scenario: s, fiscal_year: 2017, source_code: "311", demand_field: null, emission_t: 5}
          - {scenario: s, fiscal_year: 2016, source_code: "311", demand_field: a, emission_t: 7}
      - input: ref('voc_field_industry_shares')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,demand_field,industry_code,share_fraction
          s,2017,311,a,25,0.75
          s,2017,311,a,30,0.25
    expect:
      rows:
        - {fiscal_year: 2017, demand_field: a, industry_code: "25", emission_t: 30}
        - {fiscal_year: 2017, demand_field: a, industry_code: "30", emission_t: 10}
        - {fiscal_year: 2017, demand_field: b, industry_code: null, emission_t: null}
        - {fiscal_year: 2017, demand_field: null, industry_code: null, emission_t: 5}
        - {fiscal_year: 2016, demand_field: a, industry_code: null, emission_t: 7}
