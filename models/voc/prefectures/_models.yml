models:
  - name: voc_prefecture_shares
    description: |
      One row per prefecture and industry, with the prefecture's share of the industry's VOC emission.

      {{ doc('voc_prefectures') }}
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, industry_code, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: share_fraction, data_type: double precision, description: The share; those of an industry sum to 1.}
      - {name: is_approximate, data_type: boolean, description: "{{ doc('is_approximate') }}"}
      - name: split_by
        data_type: text
        description: >
          What gave the share: `service_stations`, `indicator`, `prtr_reported`, `prtr_reported_plus_below_threshold`,
          `shares` (the printed or loaded percentages), or `none`: for an industry that stays under `00`, and for the
          zero share of a prefecture that a source names.

  - name: voc_own_prefecture_shares
    description: >
      One row per prefecture, source and industry, for a source that names prefectures, as a local one can. These shares
      replace those of `voc_prefecture_shares`. No shipped source has any.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, source_code, industry_code, prefecture_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - name: own_share_fraction
        data_type: double precision
        description: The share; those of a source and industry sum to 1.
      - name: is_own_approximate
        data_type: boolean
        description: >
          Whether several prefectures take the mean mix of several substances, or some of the tonnes name no prefecture
          and follow an approximate share.

  - name: voc_prtr_air_releases
    description: One row per prefecture and industry that is split by PRTR's releases to air, with those releases.

unit_tests:
  - name: an_industry_is_split_by_the_first_weights_that_it_has
    description: >
      Fuel retail follows its stations, industry 10 its indicator, and 17 PRTR, whatever else is loaded for them. 16
      splits 50 x 3 to 50 x 1 (no factor), and in FY2018 by the shares of FY2016. Industry 77 has no weights,
      nor has prefecture 11, which a source names.
    model: voc_prefecture_shares
    given:
      - input: ref('voc_service_station_emissions')
        rows:
          - {scenario: s, fiscal_year: 2016, prefecture_code: "13", industry_code: "603", emission_t: 10, is_approximate: false}
          - {scenario: s, fiscal_year: 2016, prefecture_code: "36", industry_code: "603", emission_t: 30, is_approximate: false}
      - input: source('inputs', 'voc_prefecture_indicators')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,indicator_amount,data_year
          s,2016,13,603,5,2016
          s,2016,13,10,1,2016
          s,2016,36,10,7,2009
      - input: ref('voc_prtr_air_releases')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,release_kg,split_by,is_approximate
          s,2016,13,10,9,prtr_reported,false
          s,2016,36,17,9,prtr_reported,false
      - input: source('inputs', 'voc_prefecture_industry_shares')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,share_percent,data_year
          s,2016,13,16,50,2016
          s,2016,36,16,50,2016
          s,2016,01,10,100,2016
          s,2016,13,17,100,2016
          s,2018,13,16,100,2016
      - input: source('inputs', 'voc_prefecture_factors')
        rows: [{scenario: s, fiscal_year: 2016, prefecture_code: "13", factor_ratio: 3}]
      - input: ref('voc_united_emissions')
        rows:
          - {scenario: s, fiscal_year: 2016, industry_code: "16"}
          - {scenario: s, fiscal_year: 2016, industry_code: "77"}
          - {scenario: s, fiscal_year: 2016, industry_code: "16", prefecture_code: "13"}
          - {scenario: s, fiscal_year: 2016, industry_code: "16", prefecture_code: "11"}
    expect:
      format: csv
      rows: |
        fiscal_year,prefecture_code,industry_code,share_fraction,split_by,is_approximate
        2016,13,603,0.25,service_stations,false
        2016,36,603,0.75,service_stations,false
        2016,13,10,0.125,indicator,false
        2016,36,10,0.875,indicator,true
        2016,36,17,1,prtr_reported,false
        2016,13,16,0.75,shares,true
        2016,36,16,0.25,shares,false
        2018,13,16,1,shares,true
        2016,00,77,1,none,false
        2016,11,16,0,none,false

  - name: a_source_that_names_prefectures_has_its_own_shares
    description: >
      Source A is all in prefecture 11. B names 12 for 20 t, and its other 80 t follow the industry. C has another
      substance in each prefecture. D names none.
    model: voc_own_prefecture_shares
    given:
      - input: ref('voc_united_emissions')
        format: csv
        rows: |
          scenario,fiscal_year,source_code,industry_code,substance_code,prefecture_code,emission_t
          s,2017,A,16,a,11,60
          s,2017,A,16,b,11,40
          s,2017,B,16,a,12,20
          s,2017,B,16,a,,80
          s,2017,C,16,a,11,30
          s,2017,C,16,b,12,10
          s,2017,D,16,a,,5
      - input: ref('voc_prefecture_shares')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,share_fraction,is_approximate
          s,2017,11,16,0.25,true
          s,2017,12,16,0.75,false
    expect:
      format: csv
      rows: |
        source_code,prefecture_code,own_share_fraction,is_own_approximate
        A,11,1,false
        A,12,0,false
        B,11,0.2,true
        B,12,0.8,false
        C,11,0.75,true
        C,12,0.25,true

  - name: below_threshold_releases_count_where_they_exceed_a_tenth
    description: >
      Below the threshold, industry 25 releases 40 kg of toluene against 60 kg reported, so they count; its 500 kg of a
      substance that nobody reports do not. Industry 16 has just 10 of 100 kg there. Industry 14 follows shipments.
      FY2017 has no PRTR estimate, which table 7-7 wants for industry 25.
    model: voc_prtr_air_releases
    given:
      - input: source('inputs', 'voc_prtr_reported_releases')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,substance_code,release_kg,data_year
          s,2006,11,2800,toluene,60,2006
          s,2006,11,1900,toluene,90,2006
          s,2006,11,1700,toluene,5,2006
          s,2017,11,2800,toluene,60,2017
      - input: source('inputs', 'voc_prefecture_indicator_kinds')
        format: csv
        rows: |
          scenario,fiscal_year,industry_code,indicator_kind
          s,2006,25,prtr_reported_plus_below_threshold
          s,2006,16,prtr_reported
          s,2006,14,shipment_value
          s,2017,25,prtr_reported_plus_below_threshold
      - input: source('inputs', 'voc_prtr_industries')
        format: csv
        rows: |
          scenario,fiscal_year,industry_code,prtr_industry_code
          s,2006,25,2800
          s,2006,16,1900
          s,2006,14,1700
          s,2017,25,2800
      - input: source('inputs', 'voc_prtr_substances')
        rows:
          - {scenario: s, fiscal_year: 2006, prtr_substance_code: "227", substance_code: toluene}
          - {scenario: s, fiscal_year: 2006, prtr_substance_code: "63", substance_code: xylene}
      - input: source('inputs', 'voc_below_threshold_cutoff')
        rows: [{scenario: s, fiscal_year: 2006, cutoff_percent: 10}, {scenario: s, fiscal_year: 2017, cutoff_percent: 10}]
      - input: ref('prtr_releases_by_medium')
        format: csv
        rows: |
          scenario,fiscal_year,industry_code,substance_code,medium,release_kg
          s,2006,2800,227,air_etc,40
          s,2006,2800,227,water,300
          s,2006,2800,63,air_etc,500
          s,2006,1900,227,air_etc,10
      - input: ref('prtr_prefecture_shares')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,industry_code,medium,share_fraction
          s,2006,11,2800,air_etc,0.25
          s,2006,12,2800,air_etc,0.75
          s,2006,12,2800,water,1
          s,2006,11,1900,air_etc,1
    expect:
      format: csv
      rows: |
        fiscal_year,prefecture_code,industry_code,release_kg,split_by,is_approximate
        2006,11,25,70,prtr_reported_plus_below_threshold,false
        2006,12,25,30,prtr_reported_plus_below_threshold,false
        2006,11,16,90,prtr_reported,false
        2017,11,25,60,prtr_reported,true
