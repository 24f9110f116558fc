sources:
  - name: inputs
    tables:
      - name: prtr_assumed_release_rates
        description: >
          The share of its use that a source is assumed to release, where no field or substance has a rate of its own.
        config:
          meta:
            title_ja: 排出率(設定値)
            title_en: Assumed release rates
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: factor
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - name: release_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出率}}

      - name: prtr_surveyed_release_rates
        description: >
          Amounts handled and released to all media, summed over the answers to the survey of amounts handled (取扱量調査).
          Their ratio is the substance's release rate in that source.
        config:
          meta:
            title_ja: 取扱量調査の年間取扱量と年間排出量
            title_en: Surveyed amounts handled and released
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: factor
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: handled_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 年間取扱量}}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 年間排出量}}}

      - name: prtr_borrowed_release_rates
        description: >
          Substances with too few answers in the survey, and the substance whose rate each takes until it has its own.
        config:
          meta:
            title_ja: 排出率を代用する物質
            title_en: Borrowed release rates
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: like_substance_code, data_type: text, config: {meta: {code_list: prtr_substances, title_ja: 代用物質, is_value: true}}}

      - name: prtr_estimated_solvents
        description: The solvents of a trade association's survey that a source estimates, each with its PRTR substance.
        config:
          meta:
            title_ja: 推計対象とする溶剤
            title_en: Solvents that are estimated
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: solvent_code, data_type: text, config: {meta: {code_list: prtr_solvents}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances, is_value: true}}}

      - name: prtr_merged_industries
        description: Industries of the input-output table whose part of a demand field is filed under another industry.
        config:
          meta:
            title_ja: 合算する業種
            title_en: Industries filed under another
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: filed_industry_code, data_type: text, config: {meta: {code_list: prtr_industries, title_ja: 合算先の業種, is_value: true}}}

      - name: prtr_rounded_shares
        description: >
          Shares that the publisher rounded before going on, with the decimals of the fraction that were kept. A share
          without a row is not rounded. Only `degreasing_fields` is rounded substance by substance, and needs
          `substance_code`; only `remover_industries` is rounded twice, first to `first_decimals_count`.
        config:
          meta:
            title_ja: 丸めて用いた構成比
            title_en: Shares carried on rounded
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: step_code, data_type: text, config: {meta: {code_list: prtr_rounded_steps}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances, optional: true}}}
          - name: decimals_count
            data_type: double precision
            config: {meta: {unit: count, min: 1, max: 15, title_ja: 小数点以下の桁数}}
          - name: first_decimals_count
            data_type: double precision
            config: {meta: {unit: count, min: 1, max: 15, optional: true, title_ja: 先に丸める桁数}}

      - name: prtr_quoted_industry_releases
        description: >
          The release of all businesses by source, industry and substance, for a year whose inputs were never printed. A
          row is read only while the source's formula gives nothing for its substance.
        config:
          meta:
            title_ja: 業種別の総排出量(公表値)
            title_en: Total releases by industry as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 総排出量}}}
