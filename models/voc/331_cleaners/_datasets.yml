sources:
  - name: inputs
    tables:
      - name: voc_cleaner_chlorinated_use
        description: New chlorinated solvent used for cleaning, before the uplift for recycled solvent.
        config:
          meta:
            title_ja: 塩素系洗浄剤の使用量
            title_en: Use of chlorinated cleaners
            statistic: クロロカーボン溶剤の用途別需要、工業用洗浄剤の実態調査報告書
            publisher: クロロカーボン衛生協会・日本産業洗浄協議会
            role: activity
            source_code: "331"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_cleaner_chlorinated_surveys
        description: >
          The surveys before and after a year, for a solvent that `voc_cleaner_chlorinated_use` lacks in that year. Its
          use is interpolated between them.
        config:
          meta:
            title_ja: 塩素系洗浄剤の使用量の内挿に用いる調査結果
            title_en: Surveys around a year without a statistic
            statistic: 工業洗浄剤に関する調査報告書、工業用洗浄剤の実態調査報告書
            publisher: 日本産業洗浄協議会
            role: activity
            source_code: "331"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: earlier_use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 前回調査の使用量}}}
          - {name: later_use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 次回調査の使用量}}}
          - name: years_since_count
            data_type: double precision
            config: {meta: {unit: count, min: 0, title_ja: 前回調査からの年数}}
          - name: years_until_count
            data_type: double precision
            config: {meta: {unit: count, min: 0, title_ja: 次回調査までの年数}}

      - name: voc_cleaner_chlorinated_factors
        description: The two factors that all chlorinated cleaners share.
        config:
          meta:
            title_ja: 塩素系洗浄剤の補正率と排出係数
            title_en: Factors of chlorinated cleaners
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表331-4、表331-8
            publisher: 日本産業洗浄協議会
            role: factor
            source_code: "331"
        columns:
          - name: recycling_ratio
            data_type: double precision
            description: New and recycled solvent together, over new solvent.
            config: {meta: {unit: ratio, min: 0, title_ja: リサイクル使用分の補正率}}
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}

      - name: voc_cleaner_notified_releases
        description: >
          Releases of chlorinated solvents notified under PRTR, without the chemical industry, laundries and industries
          that release little. Only the proportions are used. Printed for FY2017 alone.
        config:
          meta:
            title_ja: 塩素系溶剤の業種別PRTR届出排出量
            title_en: Notified releases of chlorinated solvents
            statistic: PRTR届出データ
            publisher: 経済産業省・環境省
            role: share
            source_code: "331"
        columns:
          - {name: notified_industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}

      - name: voc_cleaner_shared_industries
        description: >
          The industries that notify under one code, and share its releases equally. Others keep their own code.
        config:
          meta:
            title_ja: PRTR届出で一括される業種
            title_en: Industries that notify as one
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表331-9
            publisher: 環境省
            role: constant
            source_code: "331"
        columns:
          - {name: notified_industry_code, data_type: text, config: {meta: {code_list: voc_industries, title_ja: 届出上の業種}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, title_ja: 業種}}}

      - name: voc_cleaner_use
        description: >
          Use of the cleaners that are not chlorinated. The two semi-aqueous blends are one figure, `semi_aqueous`,
          which counts only their VOC.
        config:
          meta:
            title_ja: 塩素系以外の工業用洗浄剤の使用量
            title_en: Use of non-chlorinated cleaners
            statistic: 工業用洗浄剤の実態調査報告書
            publisher: 日本産業洗浄協議会
            role: activity
            source_code: "331"
        columns:
          - {name: cleaner_type, data_type: text, config: {meta: {code_list: voc_cleaner_types}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_cleaner_type_families
        description: The family whose emission factor each type of cleaner takes.
        config:
          meta:
            title_ja: 工業用洗浄剤の種類と系統
            title_en: Family of each cleaner
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表331-11
            publisher: 日本産業洗浄協議会
            role: constant
            source_code: "331"
        columns:
          - {name: cleaner_type, data_type: text, config: {meta: {code_list: voc_cleaner_types}}}
          - {name: cleaner_family, data_type: text, config: {meta: {code_list: voc_cleaner_families, is_value: true}}}

      - name: voc_cleaner_factors
        description: >
          The share of a cleaner that evaporates. The 84.3 % of fluorinated cleaners in FY2000 is the publisher's mistake
          for 84 %.
        config:
          meta:
            title_ja: 塩素系以外の工業用洗浄剤の排出係数
            title_en: Emission factors of non-chlorinated cleaners
            statistic: 日本産業洗浄協議会調査結果、環境確保条例(東京都)の報告データ
            publisher: 日本産業洗浄協議会・東京都
            role: factor
            source_code: "331"
        columns:
          - {name: cleaner_family, data_type: text, config: {meta: {code_list: voc_cleaner_families}}}
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}

      - name: voc_cleaner_substances
        description: >
          The substances of each type of cleaner. `surveyed_type` is the type of `voc_cleaner_industry_shares` that the
          substance follows: that survey tells the two semi-aqueous blends apart.
        config:
          meta:
            title_ja: 工業用洗浄剤の種類と物質の対応
            title_en: Substances of each cleaner
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表331-11
            publisher: 日本産業洗浄協議会
            role: constant
            source_code: "331"
        columns:
          - {name: cleaner_type, data_type: text, config: {meta: {code_list: voc_cleaner_types}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: surveyed_type, data_type: text, config: {meta: {code_list: voc_cleaner_types, title_ja: 調査上の種類, is_value: true}}}

      - name: voc_cleaner_quoted_emissions
        description: >
          The part of a cleaner's emission that is one substance, where its share of the use was never printed:
          N-methylpyrrolidone. It moves tonnes between the cleaner's substances and adds none.
        config:
          meta:
            title_ja: 工業用洗浄剤の物質別VOC排出量(公表値)
            title_en: Emissions of a substance in a cleaner as printed
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表331-13
            publisher: 環境省
            role: share
            source_code: "331"
        columns:
          - {name: cleaner_type, data_type: text, config: {meta: {code_list: voc_cleaner_types}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_cleaner_industry_shares
        description: >
          Each industry's share of a cleaner that is not chlorinated, from the survey of FY2008. It does not fit the
          results before FY2007, so those years have no rows.
        config:
          meta:
            title_ja: 塩素系以外の工業用洗浄剤の業種配分
            title_en: Industries of non-chlorinated cleaners
            statistic: 工業用洗浄剤の実態調査報告書
            publisher: 日本産業洗浄協議会
            role: share
            source_code: "331"
        columns:
          - {name: surveyed_type, data_type: text, config: {meta: {code_list: voc_cleaner_types}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比, share_among: industry_code}}
