sources:
  - name: inputs
    tables:
      - name: prtr_source_substances
        description: >
          A check list, not a filter: the substances that each source must deliver. Removing a row removes nothing from
          the estimate; to take a source or a substance out, scale its activity by 0. A listed substance is no longer
          read from `prtr_quoted_releases`. A year without any row, such as FY2005, is not estimated by source.
        config:
          meta:
            title_ja: 排出源別の推計対象物質(確認用の一覧)
            title_en: Check list of the substances that each source must deliver
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}

      - name: prtr_source_reported_releases
        description: >
          What businesses reported from a source and substance whose total release is unknown, such as plating
          chemicals. The reports give the formula and no figures, so it ships empty.
        config:
          meta:
            title_ja: 排出源別の届出排出量
            title_en: Reported releases by source
            statistic: PRTR公表資料(届出排出量)
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: prtr_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: reported_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 届出排出量}}}

      - name: prtr_group_of_industries
        description: Each industry's group. The reports put ordnance (3300) in none; its row is a stand-in.
        config:
          meta:
            title_ja: 業種グループの設定
            title_en: Group of each industry
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups, is_value: true}}}

      - name: prtr_handling_share_substitutes
        description: Substances that take the q of another, as they have too few survey records of their own.
        config:
          meta:
            title_ja: 1t未満の割合を代用する物質
            title_en: Substances that borrow their q
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - name: source_code
            data_type: text
            description: Empty for every source. A row that names the source takes precedence.
            config: {meta: {code_list: prtr_sources, optional: true}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - name: substitute_substance_code
            data_type: text
            config: {meta: {code_list: prtr_substances, title_ja: 代用物質, is_value: true}}
