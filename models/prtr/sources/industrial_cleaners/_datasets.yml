sources:
  - name: inputs
    tables:
      - name: prtr_chlorinated_demand
        description: Domestic demand for chlorinated solvents by use. `other_t` is not estimated as a cleaner.
        config:
          meta:
            title_ja: 塩素系炭化水素類の用途別国内需要量
            title_en: Demand for chlorinated solvents
            statistic: 塩素系炭化水素類の用途別国内需要量
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: industrial_cleaners
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: degreasing_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 脱脂洗浄}}}
          - {name: dry_cleaning_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: ドライクリーニング}}}
          - name: other_t
            data_type: double precision
            config: {meta: {unit: t, min: 0, title_ja: その他}}

      - name: prtr_degreasing_sales
        description: Chlorinated solvents sold to each field of degreasing. Only their proportions are used.
        config:
          meta:
            title_ja: 塩素系炭化水素類の分野別販売量
            title_en: Sales of degreasing solvents
            statistic: 工業洗浄剤に関する調査報告書
            publisher: 日本産業洗浄協議会
            role: share
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_cleaning_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: sales_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 販売量}}}

      - name: prtr_cleaning_field_industries
        description: The industries of each field of solvent cleaning.
        config:
          meta:
            title_ja: 塩素系炭化水素類の需要分野と業種の対応
            title_en: Industries of the cleaning fields
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_cleaning_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}

      - name: prtr_chlorinated_reported_releases
        description: >
          Chlorinated solvents that each industry reported under PRTR. They split a field that has several industries. A
          missing row is zero.
        config:
          meta:
            title_ja: 塩素系炭化水素類の業種別届出排出量
            title_en: Reported releases of chlorinated solvents
            statistic: PRTR公表資料(届出排出量)
            publisher: 経済産業省・環境省
            role: share
            source_code: industrial_cleaners
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}

      - name: prtr_degreasing_quoted_shares
        description: >
          Printed shares of a solvent's degreasing demand, which split their field in place of the reported releases.
          Those of dichloromethane do not follow the report's own rule, so `corrected` has none.
        config:
          meta:
            title_ja: 脱脂洗浄の業種別構成比(公表値)
            title_en: Degreasing shares as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: share
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_cleaning_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: prtr_surfactant_sales
        description: Surfactants sold to each demand field. A missing row is zero.
        config:
          meta:
            title_ja: 界面活性剤の需要分野別全国販売量
            title_en: Surfactant sales
            statistic: 界面活性剤の需要分野別の全国販売量
            publisher: 日本石鹸洗剤工業会・日本界面活性剤工業会
            role: activity
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_surfactant_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: sales_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 販売量}}}

      - name: prtr_surfactant_field_industries
        description: The industries of each demand field of surfactants.
        config:
          meta:
            title_ja: 界面活性剤の需要分野と業種の対応
            title_en: Industries of the surfactant fields
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_surfactant_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}

      - name: prtr_surfactant_purchases
        description: Surfactants bought by each industry, in the input-output table.
        config:
          meta:
            title_ja: 産業連関表の界面活性剤の生産者価格
            title_en: Purchases of surfactants
            statistic: 産業連関表
            publisher: 総務省
            role: share
            source_code: industrial_cleaners
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - name: purchases_million_yen
            data_type: double precision
            config: {meta: {unit: million_yen, min: 0, title_ja: 生産者価格}}

      - name: prtr_surfactant_excluded_fields
        description: Demand fields that are left out of the estimate.
        config:
          meta:
            title_ja: 推計対象外の界面活性剤の需要分野
            title_en: Surfactant fields not estimated
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: industrial_cleaners
        columns:
          - {name: field_code, data_type: text, config: {meta: {code_list: prtr_surfactant_fields}}}
