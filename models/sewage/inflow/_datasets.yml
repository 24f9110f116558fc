sources:
  - name: inputs
    tables:
      - name: sewage_reported_transfers
        description: >
          Transfers to sewers that businesses reported under PRTR for the year before. Leave out dioxins and
          ozone-depleting substances, which other estimates cover. The report prints only the nation, so the shipped
          rows are under 00.
        config:
          meta:
            lag_years: 1
            title_ja: 下水道への届出移動量
            title_en: Reported transfers to sewers
            statistic: PRTR公表資料(届出排出量)
            publisher: 経済産業省・環境省
            role: activity
            source_code: reported
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: transfer_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 届出移動量}}}

      - name: sewage_sewer_areas
        description: >
          The area that public sewers are planned to serve, and the area that they serve. They move the inflow only
          where the scenario has PRTR results for the year before.
        config:
          meta:
            lag_years: 1
            title_ja: 下水道の予定処理面積と処理区域面積
            title_en: Planned and served sewer areas
            statistic: 下水道統計(行政編)
            publisher: 日本下水道協会
            role: factor
            source_code: below_threshold
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: planned_area_ha, data_type: double precision, config: {meta: {unit: ha, min: 0, title_ja: 予定処理面積}}}
          - {name: served_area_ha, data_type: double precision, config: {meta: {unit: ha, min: 0, title_ja: 処理区域面積}}}

      - name: sewage_quoted_below_threshold_inflow
        description: >
          Inflow from below-threshold businesses, as printed. A substance's rows are read only if the scenario has no
          PRTR result for it in the year before.
        config:
          meta:
            title_ja: すそ切り以下事業者からの流入量(公表値)
            title_en: Below-threshold inflow as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
            source_code: below_threshold
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: inflow_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 流入量}}}

      - name: sewage_nonpoint_transfers
        description: >
          Transfers to sewers from households and from industries outside PRTR, as estimated for detergents, cosmetics,
          medicines and tap water in the year before.
        config:
          meta:
            lag_years: 1
            title_ja: 非点源(家庭・非対象業種)からの下水道への移動量
            title_en: Nonpoint transfers to sewers
            statistic: PRTR届出外排出量の推計方法等の概要
            publisher: 経済産業省・環境省
            role: activity
            source_code: nonpoint
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: transfer_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 移動量}}}

      - name: sewered_population
        description: >
          Residents whose flush toilets drain to a sewer, at the end of the year before. A missing row is zero.
        config:
          meta:
            lag_years: 1
            title_ja: 水洗便所設置済み人口
            title_en: Population connected to sewers
            statistic: 下水道統計
            publisher: 日本下水道協会
            role: activity
            source_code: household_other
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - name: population_persons
            data_type: double precision
            config: {meta: {unit: persons, min: 0, title_ja: 水洗便所設置済み人口}}

      - name: sewage_household_discharge
        description: The waste water that one resident discharges.
        config:
          meta:
            title_ja: 1人1日当たりの下水排出量
            title_en: Waste water per resident
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
            source_code: household_other
        columns:
          - name: discharge_l_per_person_day
            data_type: double precision
            config: {meta: {unit: l_per_person_day, min: 0, title_ja: 1人1日当たりの下水排出量}}
          - name: discharge_days
            data_type: double precision
            config: {meta: {unit: days, min: 0, max: 366, title_ja: 年間の下水排出日数}}

      - name: sewage_household_concentrations
        description: >
          Concentration in household waste water. A substance that `sewage_nonpoint_transfers` has is taken from there
          instead.
        config:
          meta:
            title_ja: 家庭排水中の濃度
            title_en: Concentration in household waste water
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
            source_code: household_other
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: concentration_mg_per_l
            data_type: double precision
            config: {meta: {unit: mg_per_l, min: 0, title_ja: 濃度}}

      - name: sewage_storm_water
        description: >
          Storm water pumped at sewage plants in the year before. The report does not print it; the shipped national
          volume is implied by the road runoff of zinc.
        config:
          meta:
            lag_years: 1
            title_ja: 雨水ポンプ揚水量
            title_en: Storm water pumped at sewage plants
            statistic: 下水道統計
            publisher: 日本下水道協会
            role: activity
            source_code: road_runoff
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: volume_m3, data_type: double precision, config: {meta: {unit: m3, min: 0, title_ja: 揚水量}}}

      - name: sewage_runoff_studies
        description: The mean concentration in road runoff that each study found.
        config:
          meta:
            title_ja: 路面排水中の濃度
            title_en: Concentration in road runoff by study
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: factor
            source_code: road_runoff
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: study, data_type: text, config: {meta: {code_list: sewage_studies}}}
          - name: concentration_ug_per_l
            data_type: double precision
            config: {meta: {unit: ug_per_l, min: 0, title_ja: 濃度}}

      - name: sewage_domestic_studies
        description: The studies of road runoff that were made in Japan. They come before the others.
        config:
          meta:
            title_ja: 国内の路面排水調査
            title_en: Domestic studies of road runoff
            statistic: 下水道における化学物質排出量の把握と化学物質管理計画の策定等に関するガイドライン(案)
            publisher: 国土交通省
            role: constant
            source_code: road_runoff
        columns:
          - {name: study, data_type: text, config: {meta: {code_list: sewage_studies}}}
