models:
  - name: dim_municipality
    description: One row per municipality that a file has brought. It ships empty.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [municipality_code]}
    columns:
      - {name: municipality_code, data_type: text, description: "{{ doc('municipality_code') }}"}
      - {name: prefecture_code, data_type: text, description: "The first two digits of the code."}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: dim_municipal_indicator
    description: One row per statistic by municipality. The shipped codes are those of SSDSE.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [indicator_code]}
    columns:
      - {name: indicator_code, data_type: text, description: "{{ doc('indicator_code') }}"}
      - {name: name_ja, data_type: text, description: "{{ doc('name_ja') }}"}
      - {name: name_en, data_type: text, description: "{{ doc('name_en') }}"}

  - name: voc_municipal_splits
    description: One row per industry and prefecture that has `municipal_indicators`, with the two that split it.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, industry_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
      - {type: foreign_key, columns: [indicator_code], expression: inventory.dim_municipal_indicator}
      - {type: foreign_key, columns: [alternative_code], expression: inventory.dim_municipal_indicator}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: indicator_code, data_type: text, description: "{{ doc('indicator_code') }}"}
      - {name: alternative_code, data_type: text, description: "{{ doc('alternative_code') }}"}

  - name: voc_municipal_shares
    description: One row per municipality and pair of indicators in use. `voc_by_municipality` is built on it.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, indicator_code, alternative_code, municipality_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [indicator_code], expression: inventory.dim_municipal_indicator}
      - {type: foreign_key, columns: [alternative_code], expression: inventory.dim_municipal_indicator}
      - {type: foreign_key, columns: [municipality_code], expression: inventory.dim_municipality}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: indicator_code, data_type: text, description: "{{ doc('indicator_code') }}"}
      - {name: alternative_code, data_type: text, description: "{{ doc('alternative_code') }}"}
      - {name: municipality_code, data_type: text, description: "{{ doc('municipality_code') }}"}
      - name: share_fraction
        data_type: double precision
        description: "The municipality's share of its prefecture by the indicator, from 0 to 1."
      - {name: alternative_fraction, data_type: double precision, description: "Its share by the second indicator."}

  - name: voc_by_municipality
    description: |
      One row per municipality, source and industry, in a prefecture that has `municipal_indicators`. It is a rough split
      of `voc_by_prefecture`, so never add the two, and show `alternative_t` beside every figure.

      {{ doc('voc_municipalities') }}
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: municipality_code, description: "{{ doc('municipality_code') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - {name: emission_t, description: "A rough share of the prefecture's emission, in t a year."}
      - {name: alternative_t, description: "The same by a second indicator, in t a year. Never add it to `emission_t`."}
      - {name: indicator_code, description: "{{ doc('indicator_code') }}"}
      - {name: alternative_code, description: "{{ doc('alternative_code') }}"}

unit_tests:
  - name: an_industry_takes_the_first_two_indicators_at_hand
    description: >
      Prefecture 11 has all three indicators. In 12 nobody works in a factory, and 13 has its population alone.
      Industry 99 has no choice of its own.
    model: voc_municipal_splits
    given:
      - input: source('inputs', 'municipal_indicators')
        format: csv
        rows: |
          scenario,fiscal_year,municipality_code,indicator_code,indicator_amount
          s,2017,11100,people,1
          s,2017,11100,homes,1
          s,2017,11100,workers,1
          s,2017,12100,people,1
          s,2017,12100,homes,1
          s,2017,12100,workers,0
          s,2017,13101,people,1
      - input: source('inputs', 'voc_municipal_indicator_choices')
        rows:
          - {scenario: s, fiscal_year: 2017, industry_code: "30", indicator_code: workers, alternative_code: people}
          - {scenario: s, fiscal_year: 2017, indicator_code: people, alternative_code: homes}
      - input: source('inputs', 'code_lists')
        rows: [{code_list: voc_industries, code: "30"}, {code_list: voc_industries, code: "99"}]
    expect:
      format: csv
      rows: |
        prefecture_code,industry_code,indicator_code,alternative_code
        11,30,workers,people
        11,99,people,homes
        12,30,people,homes
        12,99,people,homes
        13,30,people,people
        13,99,people,people

  - name: a_municipality_has_its_share_of_its_own_prefecture
    description: The second municipality has no row of workers. That of prefecture 12 takes nothing from them.
    model: voc_municipal_shares
    given:
      - input: source('inputs', 'municipal_indicators')
        format: csv
        rows: |
          scenario,fiscal_year,municipality_code,indicator_code,indicator_amount
          s,2017,11100,workers,7
          s,2017,11100,people,10
          s,2017,11201,people,30
          s,2017,12100,people,60
      - input: ref('voc_municipal_splits')
        rows: &splits
          - {scenario: s, fiscal_year: 2017, prefecture_code: "11", industry_code: "30", indicator_code: workers, alternative_code: people}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "11", industry_code: "31", indicator_code: workers, alternative_code: people}
    expect:
      format: csv
      rows: &shares |
        scenario,fiscal_year,prefecture_code,municipality_code,indicator_code,alternative_code,share_fraction,alternative_fraction
        s,2017,11,11100,workers,people,1,0.25
        s,2017,11,11201,workers,people,0,0.75

  - name: only_a_prefecture_with_indicators_is_split
    model: voc_by_municipality
    given:
      - input: ref('voc_by_prefecture')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "11", industry_code: "30", emission_t: 80}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", industry_code: "30", emission_t: 8}
      - {input: ref('voc_municipal_splits'), rows: *splits}
      - {input: ref('voc_municipal_shares'), format: csv, rows: *shares}
    expect:
      rows:
        - {municipality_code: "11100", emission_t: 80, alternative_t: 20}
        - {municipality_code: "11201", emission_t: 0, alternative_t: 60}
