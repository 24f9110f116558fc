sources:
  - name: inputs
    tables:
      - name: prtr_fuel_sales
        description: >
          Fuel sold, all of it taken to pass through service stations. Give gasoline whole or by grade, not both.
        config:
          meta:
            title_ja: 燃料種別・都道府県別の販売数量
            title_en: Fuel sales by prefecture
            statistic: 石油連盟資料(燃料種別・都道府県別販売数量)
            publisher: 石油連盟
            role: activity
            source_code: fuel_evaporation
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels}}}
          - {name: sales_kl, data_type: double precision, config: {meta: {unit: kl, min: 0, title_ja: 販売数量}}}

      - name: prtr_fuel_grade_mix
        description: >
          The proportions of the grades of a fuel whose sales are known only in sum, the same in every prefecture.
        config:
          meta:
            title_ja: プレミアムとレギュラーの割合
            title_en: Mix of gasoline grades
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: share
            source_code: fuel_evaporation
        columns:
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels, title_ja: 燃料種}}}
          - {name: grade, data_type: text, config: {meta: {code_list: prtr_fuels, title_ja: 内訳の燃料種}}}
          - {name: mix_parts, data_type: double precision, config: {meta: {unit: parts, min: 0, title_ja: 割合}}}

      - name: prtr_fuel_vapour_factors
        description: >
          Vapour lost without recovery. Benzene in kerosene is quoted from table 1-79, as its content is printed as 0.0
          %.
        config:
          meta:
            title_ja: 蒸気回収がない場合の排出係数
            title_en: Vapour losses at service stations
            statistic: PRTR制度と給油所
            publisher: 石油連盟・全国石油商業組合連合会
            role: factor
            source_code: fuel_evaporation
        columns:
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: operation, data_type: text, config: {meta: {code_list: prtr_fuel_operations}}}
          - name: factor_mg_per_kl
            data_type: double precision
            config: {meta: {unit: mg_per_kl, min: 0, title_ja: 排出係数}}

      - name: prtr_fuel_contents
        description: Mean content of a substance in a fuel. It serves only to fill in missing vapour factors.
        config:
          meta:
            title_ja: 燃料中の平均含有率
            title_en: Substances in fuels
            statistic: PRTR制度と給油所
            publisher: 石油連盟・全国石油商業組合連合会
            role: factor
            source_code: fuel_evaporation
        columns:
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 平均含有率}}

      - name: prtr_fuel_references
        description: The fuel from whose vapour factors a fuel takes those that it lacks.
        config:
          meta:
            title_ja: 排出係数の補正に使う燃料種
            title_en: Reference fuels for missing factors
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: fuel_evaporation
        columns:
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels}}}
          - {name: reference_fuel, data_type: text, config: {meta: {code_list: prtr_fuels, title_ja: 基準の燃料種, is_value: true}}}
          - name: scale_substance_code
            data_type: text
            description: >
              For a fuel that is less volatile than its reference, the substance whose two factors measure by how much.
              The report does not state this step; it is inferred from table 1-79.
            config: {meta: {code_list: prtr_substances, is_value: true, optional: true}}

      - name: prtr_fuel_recovery_efficiency
        description: The share of the vapour that a recovery unit holds back.
        config:
          meta:
            title_ja: 蒸気回収効率
            title_en: Efficiency of vapour recovery
            statistic: PRTR制度と給油所
            publisher: 石油連盟
            role: factor
            source_code: fuel_evaporation
        columns:
          - {name: fuel, data_type: text, config: {meta: {code_list: prtr_fuels}}}
          - {name: operation, data_type: text, config: {meta: {code_list: prtr_fuel_operations}}}
          - name: efficiency_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 蒸気回収効率}}

      - name: prtr_fuel_recovery_rates
        description: >
          The share of service stations that recover vapour. The report assumes that only those under an ordinance do.
        config:
          meta:
            title_ja: 蒸気回収実施率
            title_en: Stations with vapour recovery
            statistic: 有害大気汚染物質の自主管理報告(石油連盟)、各都道府県の条例
            publisher: 経済産業省・環境省
            role: factor
            source_code: fuel_evaporation
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: operation, data_type: text, config: {meta: {code_list: prtr_fuel_operations}}}
          - name: recovery_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 蒸気回収実施率}}
