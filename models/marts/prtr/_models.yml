models:
  - name: prtr_below_threshold
    description: "{{ doc('prtr_below_threshold') }}"
    config:
      contract: {enforced: true}
      meta: {lookups: [[scenario, substance_code]]}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, estimation_method, source_code, industry_code, substance_code]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [estimation_method], expression: inventory.dim_prtr_estimation_method}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_prtr_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_prtr_industry}
      - {type: foreign_key, columns: [substance_code], expression: inventory.dim_prtr_substance}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: estimation_method, data_type: text, description: "{{ doc('estimation_method') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('prtr_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('prtr_industry_code') }}"}
      - {name: substance_code, data_type: text, description: "{{ doc('prtr_substance_code') }}"}
      - {name: all_businesses_kg, data_type: double precision, description: "{{ doc('all_businesses_kg') }}"}
      - {name: small_business_kg, data_type: double precision, description: "{{ doc('small_business_kg') }}"}
      - {name: small_handling_kg, data_type: double precision, description: "{{ doc('small_handling_kg') }}"}
      - {name: release_kg, data_type: double precision, description: "{{ doc('prtr_release_kg') }}"}
      - {name: basis, data_type: text, description: "{{ doc('basis') }}"}
    data_tests:
      - valid_amounts:
          name: prtr_every_release_has_an_amount
          arguments: {amounts: [release_kg]}
          config: {meta: {likely_input: a dataset of that source lacks a factor for those keys.}}

  - name: prtr_below_threshold_by_prefecture
    description: "{{ doc('prtr_below_threshold_by_prefecture') }}"
    columns:
      - {name: scenario, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - {name: industry_code, description: "{{ doc('prtr_industry_code') }}"}
      - {name: substance_code, description: "{{ doc('prtr_substance_code') }}"}
      - {name: medium, description: "{{ doc('prtr_medium') }}"}
      - {name: release_kg, description: "{{ doc('prtr_release_kg') }}"}
      - {name: basis, description: "{{ doc('basis') }}"}
    data_tests:
      - conserves:
          name: prtr_prefectures_sum_to_nation
          arguments:
            {whole: ref('prtr_releases_by_medium'), keys: [industry_code, substance_code, medium], measure: release_kg}
          config:
            meta:
              likely_input: >-
                establishments of that industry are all zero, or sewerage_population_coverage is 100 % wherever it has any.

unit_tests:
  - name: sources_replace_the_quoted_release_of_a_substance
    description: Toluene (227) is computed, so its quoted rows go unread in every industry. Substance 1 is not.
    model: prtr_below_threshold
    given:
      - input: ref('prtr_below_threshold_by_source')
        rows:
          - {scenario: s, fiscal_year: 2006, source_code: paint, industry_code: "3100", substance_code: "227", release_kg: 5}
      - input: ref('prtr_quoted_releases_by_method')
        rows:
          - {scenario: s, fiscal_year: 2006, industry_code: "1200", substance_code: "227", release_kg: 6}
          - {scenario: s, fiscal_year: 2006, industry_code: "1200", substance_code: "1", release_kg: 7}
          - {scenario: s, fiscal_year: 2004, industry_code: "1200", substance_code: "227", release_kg: 8}
      - input: source('inputs', 'prtr_source_substances')
        rows: [{scenario: s, fiscal_year: 2006, source_code: paint, substance_code: "227"}]
    expect:
      rows:
        - {source_code: paint, release_kg: 5, basis: formula}
        - {source_code: unallocated, release_kg: 7, basis: quoted}
        - {source_code: unallocated, release_kg: 8, basis: quoted}

  - name: a_prefecture_takes_its_share_of_each_medium
    model: prtr_below_threshold_by_prefecture
    given:
      - input: ref('prtr_releases_by_medium')
        rows: [{scenario: s, fiscal_year: 2004, industry_code: "1200", medium: water, release_kg: 80}]
      - input: ref('prtr_prefecture_shares')
        rows:
          - {scenario: s, fiscal_year: 2004, industry_code: "1200", medium: water, prefecture_code: "13", share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2004, industry_code: "1200", medium: water, prefecture_code: "36", share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2004, industry_code: "1200", medium: air_etc, prefecture_code: "13", share_fraction: 1}
    expect:
      rows: [{prefecture_code: "13", release_kg: 20}, {prefecture_code: "36", release_kg: 60}]
