sources:
  - name: inputs
    tables:
      - name: gasoline_sales
        description: >
          National sales of gasoline, shared among the prefectures by the Petroleum Association's statistics. A
          prefecture without a row sells nothing. Of the shipped years only FY2017 has the temperatures that the formula
          needs.
        config:
          meta:
            title_ja: 都道府県別ガソリン販売量
            title_en: Gasoline sales by prefecture
            publisher: 資源エネルギー庁・石油連盟
            role: activity
            source_code: "201"
            statistic: 都道府県別揮発油販売数量
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - name: sales_thousand_kl
            data_type: double precision
            config: {meta: {unit: thousand_kl, min: 0, title_ja: ガソリン販売量}}

      - name: gasoline_national_sales
        description: >
          Domestic sales of gasoline (国内向販売量). In a year that has a row, `gasoline_sales` only shares it out. It
          ships empty, since the report prints the sales after that step.
        config:
          meta:
            title_ja: ガソリン国内向販売量
            title_en: National gasoline sales
            publisher: 資源エネルギー庁
            role: activity
            source_code: "201"
            statistic: 資源・エネルギー統計年報
        columns:
          - name: sales_thousand_kl
            data_type: double precision
            config: {meta: {unit: thousand_kl, min: 0, title_ja: 国内向販売量}}

      - name: voc_monthly_temperatures
        description: >
          Monthly mean air temperature of each prefectural capital; January to March are those that end the fiscal year.
          The report prints none: FY2017 is solved back from tables 201-11 and 201-16, and is good to 0.1 °C.
        config:
          meta:
            title_ja: 県庁所在地の月平均気温
            title_en: Monthly mean temperature of the prefectural capitals
            publisher: 気象庁
            role: factor
            source_code: "201"
            statistic: 気象庁統計データ
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: month, data_type: text, config: {meta: {code_list: months}}}
          - name: temperature_degc
            data_type: double precision
            config: {meta: {unit: degc, min: -20, max: 40, title_ja: 月平均気温}}

      - name: voc_gasoline_monthly_shares
        description: >
          Each month's share of national gasoline sales. All twelve are needed, and only their proportions are used. The
          report prints none: FY2017 is a stand-in, the days of the month over 365.
        config:
          meta:
            title_ja: ガソリン国内向販売量の月別構成比
            title_en: Gasoline sales by month
            publisher: 資源エネルギー庁
            role: share
            source_code: "201"
            statistic: 資源・エネルギー統計年報
        columns:
          - {name: month, data_type: text, config: {meta: {code_list: months}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比, share_among: month}}

      - name: voc_vapour_recovery
        description: >
          Share of a prefecture's service stations that recover vapour when a tanker delivers. The report takes 100 %
          where an ordinance requires it. A prefecture without a row has none.
        config:
          meta:
            title_ja: 受入時の蒸気回収装置の設置率
            title_en: Vapour recovery at service stations
            publisher: 環境省
            role: factor
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-8
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - name: equipped_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 設置率}}

      - name: voc_refuelling_recovery
        description: >
          Vapour recovery at the pump (stage II). The refuelling loss falls by coverage x efficiency. A prefecture
          without a row has none. It ships empty, since the report knows no such recovery.
        config:
          meta:
            title_ja: 給油時の蒸気回収(Stage II)
            title_en: Vapour recovery at the pump
            publisher: 利用者
            role: factor
            source_code: "201"
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - name: coverage_percent
            data_type: double precision
            description: Share of the prefecture's gasoline that is sold through pumps with recovery.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 普及率}}
          - name: efficiency_percent
            data_type: double precision
            description: Share of the vapour that such a pump keeps back.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 回収効率}}

      - name: voc_gasoline_monthly_grades
        description: How the less volatile summer gasoline enters each month's two loss factors.
        config:
          meta:
            title_ja: 月別の夏仕様ガソリンの設定
            title_en: Summer gasoline by month
            publisher: 環境省
            role: constant
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-15、表201-9
        columns:
          - {name: month, data_type: text, config: {meta: {code_list: months}}}
          - name: summer_grade_percent
            data_type: double precision
            description: Weight of the summer vapour pressure in the refuelling loss; winter's has the rest.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 夏仕様の割合}}
          - name: delivery_loss_ratio
            data_type: double precision
            description: Multiplies the delivery loss. Below 1 from June to September, since FY2005.
            config: {meta: {unit: ratio, min: 0, title_ja: 受入ロスの夏季補正係数}}

      - name: voc_delivery_loss_coefficients
        description: The delivery loss in kg/kL is (slope x air temperature + intercept) / divisor, before recovery.
        config:
          meta:
            title_ja: 受入ロス排出係数の算出式
            title_en: Coefficients of the delivery loss
            publisher: 資源エネルギー庁・石油連盟
            role: factor
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-8
        columns:
          - name: slope_per_degc
            data_type: double precision
            config: {meta: {unit: per_degc, min: 0, title_ja: 気温の係数}}
          - {name: intercept_ratio, data_type: double precision, config: {meta: {unit: ratio, min: 0, title_ja: 定数項}}}
          - {name: divisor_ratio, data_type: double precision, config: {meta: {unit: ratio, min: 0, title_ja: 除数}}}
          - name: recovered_percent
            data_type: double precision
            description: Share of the vapour that a recovery unit keeps back.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 蒸気回収率}}

      - name: voc_refuelling_loss_coefficients
        description: >
          The regression for the refuelling loss in kg/kL, and the settings of its variables. Coefficients carry their
          sign.
        config:
          meta:
            title_ja: 給油ロス排出係数の推計式と設定値
            title_en: Coefficients and settings of the refuelling loss
            publisher: 環境省
            role: factor
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-14
        columns:
          - name: tank_kg_per_kl_degc
            data_type: double precision
            config: {meta: {unit: kg_per_kl_degc, min: -10, max: 10, title_ja: 車両タンク内燃料温度の係数}}
          - name: gap_kg_per_kl_degc
            data_type: double precision
            config: {meta: {unit: kg_per_kl_degc, min: -10, max: 10, title_ja: 温度差の係数}}
          - name: rate_kg_min_per_kl_l
            data_type: double precision
            config: {meta: {unit: kg_min_per_kl_l, min: -10, max: 10, title_ja: 給油速度の係数}}
          - name: pressure_kg_per_kl_kpa
            data_type: double precision
            config: {meta: {unit: kg_per_kl_kpa, min: -10, max: 10, title_ja: リード蒸気圧の係数}}
          - name: constant_kg_per_kl
            data_type: double precision
            config: {meta: {unit: kg_per_kl, min: -10, max: 10, title_ja: 定数項}}
          - name: tank_above_air_degc
            data_type: double precision
            config: {meta: {unit: degc, min: -50, max: 50, title_ja: 車両タンク内燃料温度と気温の差}}
          - name: dispensing_l_per_min
            data_type: double precision
            config: {meta: {unit: l_per_min, min: 0, title_ja: 給油速度}}

      - name: voc_gasoline_vapour_pressures
        description: Reid vapour pressure of summer and winter gasoline, from a survey of 2015.
        config:
          meta:
            title_ja: ガソリンのリード蒸気圧
            title_en: Reid vapour pressure of gasoline
            publisher: 石油連盟
            role: factor
            source_code: "201"
            statistic: 石油連盟調べ(2015年)
        columns:
          - {name: summer_kpa, data_type: double precision, config: {meta: {unit: kpa, min: 0, title_ja: 夏仕様}}}
          - {name: winter_kpa, data_type: double precision, config: {meta: {unit: kpa, min: 0, title_ja: 冬仕様}}}

      - name: voc_dispensed_fuel_temperatures
        description: How much warmer than the air the fuel from the underground tank is, by band of air temperature.
        config:
          meta:
            title_ja: 給油燃料温度の設定
            title_en: Temperature of the dispensed fuel
            publisher: 環境省
            role: constant
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-14
        columns:
          - {name: temperature_band, data_type: text, config: {meta: {code_list: voc_temperature_bands}}}
          - name: from_degc
            data_type: double precision
            description: The band includes this edge and runs up to the next band's. Empty for the coldest.
            config: {meta: {unit: degc, min: -20, max: 40, optional: true, title_ja: 気温の下限}}
          - name: dispensed_above_air_degc
            data_type: double precision
            config: {meta: {unit: degc, min: -50, max: 50, title_ja: 給油燃料温度と気温の差}}

      - name: voc_quoted_station_losses
        description: Losses at service stations by prefecture, for the years whose temperatures were never printed.
        config:
          meta:
            title_ja: 都道府県別の受入ロス・給油ロス(公表値)
            title_en: Losses at service stations as printed
            publisher: 環境省
            role: activity
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-13、表201-17
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: delivery_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 受入ロス}}}
          - {name: refuelling_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 給油ロス}}}

      - name: voc_refinery_depot_vapour
        description: >
          Vapour from storage and shipping at crude terminals, refineries and depots, as the industry's voluntary action
          plan reports it. National stockpiles are not covered.
        config:
          meta:
            title_ja: 原油基地・製油所・油槽所のVOC排出量
            title_en: Vapour reported by refineries and depots
            publisher: 石油連盟
            role: activity
            source_code: "201"
            statistic: 石油連盟の自主行動計画
        columns:
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_gas_works_vapour
        description: Vapour from the naphtha tanks of gas works, as the voluntary action plan reports it.
        config:
          meta:
            title_ja: ガス製造所のナフサタンクからのVOC排出量
            title_en: Vapour reported by gas works
            publisher: 日本ガス協会
            role: activity
            source_code: "201"
            statistic: 日本ガス協会の自主行動計画
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_gas_works_capture
        description: Share of the gas industry that the voluntary action plan covers.
        config:
          meta:
            title_ja: 日本ガス協会の捕捉率
            title_en: Capture rate of gas works
            publisher: 日本ガス協会
            role: factor
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-7
        columns:
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}

      - name: voc_fuel_facility_industries
        description: The industry that each kind of facility is filed under.
        config:
          meta:
            title_ja: 燃料(蒸発ガス)の施設と業種の対応
            title_en: Industry of each fuel facility
            publisher: 環境省
            role: constant
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-2、表201-18
        columns:
          - {name: facility, data_type: text, config: {meta: {code_list: voc_fuel_facilities}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}

      - name: voc_gasoline_vapour_analyses
        description: >
          Measured composition of the vapour that refuelling displaces, in use from FY2012. A missing row is zero.
        config:
          meta:
            title_ja: ガソリン給油時の排出物質組成
            title_en: Analyses of gasoline vapour
            publisher: 東京都環境科学研究所
            role: share
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-3
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: gasoline_grade, data_type: text, config: {meta: {code_list: voc_gasoline_grades}}}
          - {name: season, data_type: text, config: {meta: {code_list: voc_gasoline_seasons}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 組成}}

      - name: voc_gasoline_vapour_weights
        description: Weight of each analysis in the mean. The report takes regular gasoline alone.
        config:
          meta:
            title_ja: 排出物質組成の平均に用いる重み
            title_en: Weights of the vapour analyses
            publisher: 環境省
            role: constant
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-4
        columns:
          - {name: gasoline_grade, data_type: text, config: {meta: {code_list: voc_gasoline_grades}}}
          - {name: season, data_type: text, config: {meta: {code_list: voc_gasoline_seasons}}}
          - name: weight_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 重み}}

      - name: voc_gasoline_vapour_older_shares
        description: >
          Composition of gasoline vapour up to FY2011. The survey is not printed: the shares are solved back from the
          FY2000 rows of table 201-18.
        config:
          meta:
            title_ja: ガソリン蒸発ガスの物質構成比(平成23年度まで)
            title_en: Older composition of gasoline vapour
            publisher: 国立環境研究所
            role: share
            source_code: "201"
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表201-18
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}
