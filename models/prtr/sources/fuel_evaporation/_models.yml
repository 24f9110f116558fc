models:
  - name: prtr_fuel_factors
    description: One row per grade of fuel, substance and operation, with the vapour lost without and with recovery.
    data_tests:
      - valid_amounts:
          name: prtr_every_fuel_vapour_has_a_factor
          arguments: {amounts: [factor_mg_per_kl, with_recovery_mg_per_kl], only_by_source: true}
          config:
            meta:
              likely_input: >-
                prtr_fuel_vapour_factors lacks that row and prtr_fuel_references and prtr_fuel_contents cannot fill it,
                or prtr_fuel_recovery_efficiency lacks that fuel and operation.

  - name: prtr_fuel_grade_sales
    description: One row per prefecture, fuel and grade, with its sales.
    data_tests:
      - conserves:
          name: prtr_fuel_grades_sum_to_sales
          arguments:
            whole: source('inputs', 'prtr_fuel_sales')
            keys: [prefecture_code, fuel]
            measure: sales_kl
            only_by_source: true
          config: {meta: {likely_input: prtr_fuel_grade_mix is all zero for that fuel.}}

  - name: prtr_fuel_releases
    description: "{{ doc('prtr_fuel') }}"
    data_tests:
      - valid_amounts:
          name: prtr_every_fuel_sale_has_a_release
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config:
            meta:
              likely_input: >-
                prtr_fuel_recovery_rates lacks a prefecture or operation, or prtr_fuel_vapour_factors a fuel that is
                sold.

unit_tests:
  - name: missing_vapour_factors_follow_contents
    description: >
      Regular 224 is 100 x 0.5 / 1. Kerosene loses 2 / 1 of 63 per content where regular loses 64 / 4, an eighth; so its
      224 is 50 x 0.25 / 0.5 / 8. Nothing fills 40.
    model: prtr_fuel_factors
    given:
      - input: source('inputs', 'prtr_fuel_vapour_factors')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: premium, substance_code: "224", operation: o, factor_mg_per_kl: 100}
          - {scenario: s, fiscal_year: 2006, fuel: regular, substance_code: "63", operation: o, factor_mg_per_kl: 64}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, substance_code: "63", operation: o, factor_mg_per_kl: 2}
      - input: source('inputs', 'prtr_fuel_contents')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: premium, substance_code: "224", content_percent: 1}
          - {scenario: s, fiscal_year: 2006, fuel: regular, substance_code: "224", content_percent: 0.5}
          - {scenario: s, fiscal_year: 2006, fuel: regular, substance_code: "63", content_percent: 4}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, substance_code: "63", content_percent: 1}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, substance_code: "224", content_percent: 0.25}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, substance_code: "40", content_percent: 1}
      - input: source('inputs', 'prtr_fuel_references')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: regular, reference_fuel: premium}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, reference_fuel: regular, scale_substance_code: "63"}
      - input: source('inputs', 'prtr_fuel_recovery_efficiency')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: premium, operation: o, efficiency_percent: 75}
          - {scenario: s, fiscal_year: 2006, fuel: regular, operation: o, efficiency_percent: 100}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, operation: o, efficiency_percent: 0}
    expect:
      rows:
        - {fuel: premium, substance_code: "224", factor_mg_per_kl: 100, with_recovery_mg_per_kl: 25}
        - {fuel: regular, substance_code: "224", factor_mg_per_kl: 50, with_recovery_mg_per_kl: 0}
        - {fuel: regular, substance_code: "63", factor_mg_per_kl: 64, with_recovery_mg_per_kl: 0}
        - {fuel: kerosene, substance_code: "63", factor_mg_per_kl: 2, with_recovery_mg_per_kl: 2}
        - {fuel: kerosene, substance_code: "224", factor_mg_per_kl: 3.125, with_recovery_mg_per_kl: 3.125}
        - {fuel: kerosene, substance_code: "40", factor_mg_per_kl: null, with_recovery_mg_per_kl: null}

  - name: gasoline_is_split_into_its_grades
    model: prtr_fuel_grade_sales
    given:
      - input: source('inputs', 'prtr_fuel_sales')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: gasoline, sales_kl: 80}
          - {scenario: s, fiscal_year: 2006, fuel: kerosene, sales_kl: 7}
      - input: source('inputs', 'prtr_fuel_grade_mix')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: gasoline, grade: premium, mix_parts: 1}
          - {scenario: s, fiscal_year: 2006, fuel: gasoline, grade: regular, mix_parts: 3}
    expect:
      rows:
        - {grade: premium, sales_kl: 20}
        - {grade: regular, sales_kl: 60}
        - {grade: kerosene, sales_kl: 7}

  - name: vapour_is_recovered_where_stations_have_units
    description: >
      A million kl each: 8 kg without recovery, and 8 x 0.5 + 2 x 0.5 where half the stations have it. Prefecture 47
      sells nothing and needs no rate.
    model: prtr_fuel_releases
    given:
      - input: ref('prtr_fuel_grade_sales')
        rows:
          - {scenario: s, fiscal_year: 2006, prefecture_code: "01", grade: regular, sales_kl: 1000000}
          - {scenario: s, fiscal_year: 2006, prefecture_code: "13", grade: regular, sales_kl: 1000000}
          - {scenario: s, fiscal_year: 2006, prefecture_code: "47", grade: regular, sales_kl: 0}
      - input: ref('prtr_fuel_factors')
        rows:
          - {scenario: s, fiscal_year: 2006, fuel: regular, substance_code: "227", operation: o, factor_mg_per_kl: 8,
             with_recovery_mg_per_kl: 2}
      - input: source('inputs', 'prtr_fuel_recovery_rates')
        rows:
          - {scenario: s, fiscal_year: 2006, prefecture_code: "01", operation: o, recovery_percent: 0}
          - {scenario: s, fiscal_year: 2006, prefecture_code: "13", operation: o, recovery_percent: 50}
      - input: source('inputs', 'prtr_single_industry_sources')
        rows: [{scenario: s, fiscal_year: 2006, source_code: fuel_evaporation, industry_code: "5930"}]
    expect:
      rows: [{industry_code: "5930", all_businesses_kg: 13}]
