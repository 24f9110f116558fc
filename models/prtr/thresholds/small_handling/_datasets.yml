sources:
  - name: inputs
    tables:
      - name: prtr_releases_by_handling
        description: >
          Surveyed releases by the amount that the site handles in a year. Give either the nine ranks or the two
          classes. A substance and group that has a release here gets its q from the formula, and its row of
          `prtr_quoted_small_handling_shares` goes unread.
        config:
          meta:
            title_ja: 年間取扱量規模別の排出量
            title_en: Surveyed releases by amount handled
            statistic: PRTR対象化学物質の取扱い等に関する調査
            publisher: 製品評価技術基盤機構
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups}}}
          - {name: handling_class, data_type: text, config: {meta: {code_list: prtr_handling_classes}}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 排出量}}}

      - name: prtr_handling_class_thresholds
        description: Whether a class of amount handled lies under the reporting threshold (1) or not (0).
        config:
          meta:
            title_ja: 年間取扱量ランクと届出要件
            title_en: Handling classes under the threshold
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: handling_class, data_type: text, config: {meta: {code_list: prtr_handling_classes}}}
          - name: under_threshold_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 1t未満}}
          - name: specified_under_threshold_fraction
            data_type: double precision
            description: The same for a specified substance, whose threshold is 0.5 t.
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 0.5t未満}}

      - name: prtr_specified_substances
        description: The surveyed substances that must be reported from 0.5 t handled a year, and not from 1 t.
        config:
          meta:
            title_ja: 特定第一種指定化学物質
            title_en: Specified class I substances
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}

      - name: prtr_quoted_small_handling_shares
        description: >
          q as printed, for the substances whose survey sums were not. A group without survey records has no row.
        config:
          meta:
            title_ja: 年間取扱量1t未満の割合(公表値)
            title_en: Share q of small handling as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups}}}
          - name: small_handling_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 1t未満の割合}}
