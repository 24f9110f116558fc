models:
  - name: voc_delivery_loss_factors
    description: One row per prefecture and month that has a temperature, with the delivery loss in kg/kL.
    data_tests:
      - valid_amounts:
          name: voc_every_month_has_a_delivery_loss
          arguments: {amounts: [delivery_kg_per_kl]}
          config:
            meta:
              likely_input: >-
                voc_gasoline_monthly_grades lacks that month, or voc_delivery_loss_coefficients gives no loss at its
                temperature.

  - name: voc_refuelling_loss_factors
    description: One row per prefecture and month that has a temperature, with the refuelling loss in kg/kL.
    data_tests:
      - valid_amounts:
          name: voc_every_month_has_a_refuelling_loss
          arguments: {amounts: [refuelling_kg_per_kl]}
          config:
            meta:
              likely_input: >-
                voc_gasoline_monthly_grades lacks that month, voc_dispensed_fuel_temperatures has no band for its
                temperature, or voc_gasoline_vapour_pressures or voc_refuelling_loss_coefficients make the loss negative.

  - name: voc_station_losses_by_month
    description: >
      One row per prefecture and month, with the losses of its service stations before any `voc_controls`. Only a year
      with temperatures has rows, which of the shipped years is FY2017. There the days of each month stand in for its
      share of sales.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [scenario, fiscal_year, prefecture_code, month]}
      - {type: foreign_key, columns: [scenario], expression: inventory.dim_scenario}
      - {type: foreign_key, columns: [prefecture_code], expression: inventory.dim_prefecture}
      - {type: foreign_key, columns: [month], expression: inventory.dim_month}
      - {type: foreign_key, columns: [source_code], expression: inventory.dim_voc_source}
      - {type: foreign_key, columns: [industry_code], expression: inventory.dim_voc_industry}
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: fiscal_year, data_type: integer, description: "{{ doc('fiscal_year') }}"}
      - {name: prefecture_code, data_type: text, description: "{{ doc('prefecture_code') }}"}
      - {name: month, data_type: text, description: "{{ doc('month') }}"}
      - {name: source_code, data_type: text, description: "{{ doc('voc_source_code') }}"}
      - {name: industry_code, data_type: text, description: "{{ doc('voc_industry_code') }}"}
      - {name: delivery_t, data_type: double precision, description: "The loss when tankers deliver (受入ロス), in t in the month."}
      - name: refuelling_t
        data_type: double precision
        description: "The loss when vehicles are refuelled (給油ロス), in t in the month."
      - name: share_fraction
        data_type: double precision
        description: "The month's share of both losses in the prefecture's year, from 0 to 1."
      - {name: data_year, data_type: integer, description: "The year of the statistic of sales."}
      - name: is_approximate
        data_type: boolean
        description: "True where the prefecture's sales, or its share of them, are of another year."
    data_tests:
      - valid_amounts:
          name: voc_all_gasoline_sold_has_loss_factors
          arguments: {amounts: [delivery_t, refuelling_t]}
          config:
            meta:
              likely_input: >-
                voc_monthly_temperatures lacks a month for that prefecture, or voc_gasoline_monthly_shares lacks a month
                or is all zero, or gasoline_sales is all zero and cannot share out gasoline_national_sales.

  - name: voc_service_station_emissions
    description: One row per prefecture, with the delivery and refuelling losses of its service stations and their sum.

  - name: voc_gasoline_vapour_shares
    description: One row per substance, with its mean content in gasoline vapour and its share of all that is identified.

  - name: voc_fuel_facility_emissions
    description: One row per kind of facility, and for gas works per substance. A null substance is gasoline vapour.
    data_tests:
      - valid_amounts:
          name: voc_every_fuel_facility_has_an_emission
          arguments: {amounts: [emission_t]}
          config:
            meta: {likely_input: voc_gas_works_capture is zero or missing.}

  - name: voc_fuel_evaporation_emissions
    description: "{{ doc('voc_fuel_evaporation') }}"
    data_tests:
      - conserves:
          name: voc_fuel_substances_sum_to_facility
          arguments: {whole: ref('voc_fuel_facility_emissions'), keys: [facility], measure: emission_t}
          config:
            meta:
              likely_input: >-
                voc_gasoline_vapour_weights lacks a grade and season, or the composition is all zero
                (voc_gasoline_vapour_analyses, else voc_gasoline_vapour_older_shares).

unit_tests:
  - name: delivery_loss_falls_with_recovery_and_in_summer
    description: >
      (0.5 x 20 + 6) / 8 = 2, and half of that in August. Units that keep back 75 % are at every station of prefecture
      13 and at half of those of 14. May has no grade.
    model: voc_delivery_loss_factors
    given:
      - input: source('inputs', 'voc_monthly_temperatures')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "4", temperature_degc: 20}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "5", temperature_degc: 20}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "8", temperature_degc: 20}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "13", month: "4", temperature_degc: 20}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "14", month: "4", temperature_degc: 20}
      - input: source('inputs', 'voc_delivery_loss_coefficients')
        rows:
          - {scenario: s, fiscal_year: 2017, slope_per_degc: 0.5, intercept_ratio: 6, divisor_ratio: 8, recovered_percent: 75}
      - input: source('inputs', 'voc_gasoline_monthly_grades')
        rows:
          - {scenario: s, fiscal_year: 2017, month: "4", delivery_loss_ratio: 1}
          - {scenario: s, fiscal_year: 2017, month: "8", delivery_loss_ratio: 0.5}
      - input: source('inputs', 'voc_vapour_recovery')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "13", equipped_percent: 100}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "14", equipped_percent: 50}
    expect:
      rows:
        - {prefecture_code: "12", month: "4", delivery_kg_per_kl: 2}
        - {prefecture_code: "12", month: "5", delivery_kg_per_kl: null}
        - {prefecture_code: "12", month: "8", delivery_kg_per_kl: 1}
        - {prefecture_code: "13", month: "4", delivery_kg_per_kl: 0.5}
        - {prefecture_code: "14", month: "4", delivery_kg_per_kl: 1.25}

  - name: a_temperature_band_includes_its_lower_edge
    description: >
      January is 0.5 x (-1 + 5) - 0.25 x 0 - 0.125 x 32 + 0.0625 x 96 - 1. April lies on the edge, and halfway between
      the two pressures: 0.5 x (15 + 5) - 0.25 x (5 - 3) - 0.125 x 32 + 0.0625 x 80 - 1.
    model: voc_refuelling_loss_factors
    given:
      - input: source('inputs', 'voc_monthly_temperatures')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "1", temperature_degc: -1}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "4", temperature_degc: 15}
      - input: source('inputs', 'voc_refuelling_loss_coefficients')
        rows:
          - {scenario: s, fiscal_year: 2017, tank_kg_per_kl_degc: 0.5, gap_kg_per_kl_degc: -0.25,
             rate_kg_min_per_kl_l: -0.125, pressure_kg_per_kl_kpa: 0.0625, constant_kg_per_kl: -1,
             tank_above_air_degc: 5, dispensing_l_per_min: 32}
      - input: source('inputs', 'voc_dispensed_fuel_temperatures')
        rows:
          - {scenario: s, fiscal_year: 2017, temperature_band: cold, dispensed_above_air_degc: 5}
          - {scenario: s, fiscal_year: 2017, temperature_band: warm, from_degc: 15, dispensed_above_air_degc: 3}
      - input: source('inputs', 'voc_gasoline_monthly_grades')
        rows:
          - {scenario: s, fiscal_year: 2017, month: "1", summer_grade_percent: 0}
          - {scenario: s, fiscal_year: 2017, month: "4", summer_grade_percent: 50}
      - input: source('inputs', 'voc_gasoline_vapour_pressures')
        rows: [{scenario: s, fiscal_year: 2017, summer_kpa: 64, winter_kpa: 96}]
    expect:
      rows: [{month: "1", refuelling_kg_per_kl: 3}, {month: "4", refuelling_kg_per_kl: 9.5}]

  - name: a_months_loss_is_its_sales_times_its_factor
    description: >
      The months weigh 1 to 3. Prefecture 12 recovers half of the vapour at half of its pumps, 13 lacks August, and 14
      sells nothing. FY2010 has sales alone. In FY2018 the nation sells 800, of which 12 has a quarter, and August lacks
      its share.
    model: voc_station_losses_by_month
    given:
      - input: source('inputs', 'gasoline_sales')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,sales_thousand_kl,data_year
          s,2017,12,100,2017
          s,2017,13,100,2017
          s,2017,14,0,2017
          s,2010,12,100,2010
          s,2018,12,1,2017
          s,2018,13,3,2017
      - input: source('inputs', 'gasoline_national_sales')
        rows: [{scenario: s, fiscal_year: 2018, sales_thousand_kl: 800, data_year: 2018}]
      - input: source('inputs', 'voc_gasoline_monthly_shares')
        rows:
          - {scenario: s, fiscal_year: 2017, month: "1", share_percent: 10}
          - {scenario: s, fiscal_year: 2017, month: "8", share_percent: 30}
          - {scenario: s, fiscal_year: 2018, month: "1", share_percent: 10}
      - input: ref('dim_month')
        rows: [{month: "1"}, {month: "8"}]
      - input: ref('voc_delivery_loss_factors')
        format: csv
        rows: |
          scenario,fiscal_year,prefecture_code,month,delivery_kg_per_kl
          s,2017,12,1,1
          s,2017,12,8,1
          s,2017,13,1,1
          s,2018,12,1,1
          s,2018,12,8,2
          s,2018,13,1,1
      - input: ref('voc_refuelling_loss_factors')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "1", refuelling_kg_per_kl: 4}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "8", refuelling_kg_per_kl: 4}
      - input: source('inputs', 'voc_refuelling_recovery')
        rows: &recovery
          - {scenario: s, fiscal_year: 2010, prefecture_code: "12", coverage_percent: 50, efficiency_percent: 50}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", coverage_percent: 50, efficiency_percent: 50}
      - {input: "source('inputs', 'voc_fuel_facility_industries')", rows: []}
    expect:
      format: csv
      rows: |
        fiscal_year,prefecture_code,month,delivery_t,refuelling_t,share_fraction,data_year,is_approximate
        2017,12,1,25,75,0.25,2017,false
        2017,12,8,75,225,0.75,2017,false
        2017,13,1,25,,0,2017,false
        2017,13,8,,,0,2017,false
        2017,14,1,0,0,0,2017,false
        2017,14,8,0,0,0,2017,false
        2018,12,1,200,,0,2018,true
        2018,12,8,,,0,2018,true
        2018,13,1,600,,0,2018,true
        2018,13,8,,,0,2018,true

  - name: stations_are_quoted_only_in_a_year_without_months
    description: Recovery at the pump takes a quarter off the quoted refuelling loss. The months already have it.
    model: voc_service_station_emissions
    given:
      - input: ref('voc_station_losses_by_month')
        rows:
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "1", delivery_t: 25, refuelling_t: 75}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", month: "8", delivery_t: 75, refuelling_t: 225}
      - input: source('inputs', 'voc_quoted_station_losses')
        rows:
          - {scenario: s, fiscal_year: 2010, prefecture_code: "12", delivery_t: 3, refuelling_t: 4}
          - {scenario: s, fiscal_year: 2017, prefecture_code: "12", delivery_t: 5, refuelling_t: 6}
      - {input: "source('inputs', 'voc_refuelling_recovery')", rows: *recovery}
      - input: source('inputs', 'voc_fuel_facility_industries')
        rows:
          - {scenario: s, fiscal_year: 2010, facility: service_stations, industry_code: "603"}
          - {scenario: s, fiscal_year: 2017, facility: service_stations, industry_code: "603"}
    expect:
      rows:
        - {fiscal_year: 2017, industry_code: "603", delivery_t: 100, emission_t: 400, basis: formula}
        - {fiscal_year: 2010, industry_code: "603", delivery_t: 3, emission_t: 6, basis: quoted}

  - name: vapour_analyses_come_before_the_older_shares
    description: The means of regular gasoline, 60 and 20, are scaled to 1. Premium weighs nothing.
    model: voc_gasoline_vapour_shares
    given:
      - input: source('inputs', 'voc_gasoline_vapour_analyses')
        rows:
          - {scenario: s, fiscal_year: 2012, substance_code: a, gasoline_grade: regular, season: summer, content_percent: 50}
          - {scenario: s, fiscal_year: 2012, substance_code: a, gasoline_grade: regular, season: winter, content_percent: 70}
          - {scenario: s, fiscal_year: 2012, substance_code: b, gasoline_grade: regular, season: summer, content_percent: 40}
          - {scenario: s, fiscal_year: 2012, substance_code: b, gasoline_grade: premium, season: summer, content_percent: 90}
      - input: source('inputs', 'voc_gasoline_vapour_weights')
        rows:
          - {scenario: s, fiscal_year: 2012, gasoline_grade: regular, season: summer, weight_percent: 50}
          - {scenario: s, fiscal_year: 2012, gasoline_grade: regular, season: winter, weight_percent: 50}
          - {scenario: s, fiscal_year: 2012, gasoline_grade: premium, season: summer, weight_percent: 0}
      - input: source('inputs', 'voc_gasoline_vapour_older_shares')
        rows:
          - {scenario: s, fiscal_year: 2011, substance_code: c, share_percent: 100}
          - {scenario: s, fiscal_year: 2012, substance_code: c, share_percent: 100}
    expect:
      rows:
        - {fiscal_year: 2012, substance_code: a, content_percent: 60, share_fraction: 0.75}
        - {fiscal_year: 2012, substance_code: b, content_percent: 20, share_fraction: 0.25}
        - {fiscal_year: 2011, substance_code: c, content_percent: 100, share_fraction: 1}

  - name: fuel_facilities_are_filed_under_their_industries
    description: Gas works report 3 t, which is half of theirs. The stations of two prefectures add up.
    model: voc_fuel_facility_emissions
    given:
      - input: source('inputs', 'voc_refinery_depot_vapour')
        rows: [{scenario: s, fiscal_year: 2005, reported_t: 40}]
      - input: source('inputs', 'voc_gas_works_vapour')
        rows: [{scenario: s, fiscal_year: 2005, substance_code: a, reported_t: 3}]
      - input: source('inputs', 'voc_gas_works_capture')
        rows: [{scenario: s, fiscal_year: 2005, capture_percent: 50}]
      - input: ref('voc_service_station_emissions')
        rows:
          - {scenario: s, fiscal_year: 2005, prefecture_code: "12", facility: service_stations, emission_t: 7, basis: quoted}
          - {scenario: s, fiscal_year: 2005, prefecture_code: "13", facility: service_stations, emission_t: 9, basis: quoted}
      - input: source('inputs', 'voc_fuel_facility_industries')
        rows:
          - {scenario: s, fiscal_year: 2005, facility: refineries_depots, industry_code: "18"}
          - {scenario: s, fiscal_year: 2005, facility: gas_works, industry_code: "34"}
          - {scenario: s, fiscal_year: 2005, facility: service_stations, industry_code: "603"}
    expect:
      rows:
        - {industry_code: "18", substance_code: null, emission_t: 40, method: reported}
        - {industry_code: "34", substance_code: a, emission_t: 6, method: reported_scaled}
        - {industry_code: "603", substance_code: null, emission_t: 16, method: quoted}

  - name: gas_works_keep_their_own_substances
    description: The refineries' 40 t go 3 to 1. In FY2006 nothing evaporates, so no share is needed.
    model: voc_fuel_evaporation_emissions
    given:
      - input: ref('voc_fuel_facility_emissions')
        rows:
          - {scenario: s, fiscal_year: 2005, industry_code: "18", emission_t: 40}
          - {scenario: s, fiscal_year: 2005, industry_code: "34", substance_code: c, emission_t: 6}
          - {scenario: s, fiscal_year: 2006, industry_code: "18", emission_t: 0}
      - input: ref('voc_gasoline_vapour_shares')
        rows:
          - {scenario: s, fiscal_year: 2005, substance_code: a, share_fraction: 0.75}
          - {scenario: s, fiscal_year: 2005, substance_code: b, share_fraction: 0.25}
          - {scenario: s, fiscal_year: 2006, substance_code: a, share_fraction: null}
    expect:
      rows:
        - {fiscal_year: 2005, source_code: "201", industry_code: "18", substance_code: a, emission_t: 30}
        - {fiscal_year: 2005, source_code: "201", industry_code: "18", substance_code: b, emission_t: 10}
        - {fiscal_year: 2005, source_code: "201", industry_code: "34", substance_code: c, emission_t: 6}
        - {fiscal_year: 2006, source_code: "201", industry_code: "18", substance_code: a, emission_t: 0}
