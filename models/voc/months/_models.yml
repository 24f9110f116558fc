models:
  - name: dim_month
    description: One row per month.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [month]}
    columns:
      - {name: month, data_type: text, description: "{{ doc('month') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}
      - {name: fiscal_order, data_type: integer, description: "Its place in the fiscal year: 1 for April, 12 for March."}

  - name: voc_by_month
    description: |
      One row per prefecture, source and month. It holds the same tonnes as `voc_by_prefecture`, so never add the two.

      {{ doc('voc_months') }}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - {name: month, description: "{{ doc('month') }}"}
      - {name: emission_t, description: "The emission to air, in t in the month."}
      - {name: is_approximate, description: "True where some of it is split by days, or by a prefecture's share of another year."}
      - {name: by_days_t, description: "The part of `emission_t` that is split by days, in t."}

unit_tests:
  - name: stations_have_their_own_months_and_the_rest_goes_by_days
    description: >
      In a year of two months, February 2016 has 29 of the 60 days. A quarter of the stations' 80 t falls in it.
      Prefecture 12 also has a refinery.
    model: voc_by_month
    given:
      - input: ref('voc_by_prefecture')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,source_code,industry_code,emission_t,is_approximate
          s,2015,11,201,603,80,false
          s,2015,11,201,18,0,false
          s,2015,12,201,603,80,false
          s,2015,12,201,18,60,false
          s,2015,11,311,30,540,false
      - {input: ref('voc_by_industry'), rows: [{scenario: s, fiscal_year: 2015}]}
      - {input: ref('dim_month'), rows: [{month: "2", fiscal_order: 11}, {month: "8", fiscal_order: 5}]}
      - input: ref('voc_station_losses_by_month')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,source_code,industry_code,month,share_fraction
          s,2015,11,201,603,2,0.25
          s,2015,11,201,603,8,0.75
          s,2015,12,201,603,2,0.25
          s,2015,12,201,603,8,0.75
    expect:
      format: csv
      rows: |
        prefecture_code,source_code,month,emission_t,is_approximate
        11,201,2,20,false
        11,201,8,60,false
        12,201,2,49,true
        12,201,8,91,true
        11,311,2,261,true
        11,311,8,279,true
