sources:
  - name: inputs
    tables:
      - name: prtr_enterprise_counts
        description: >
          Enterprises of an industry by number of regular employees. An industry that has rows here gets its p from the
          formula, and its row of `prtr_implied_small_business_shares` goes unread. Give all its classes, since a
          missing one is zero; a manufacturing industry also needs `prtr_shipments_per_employee`.
        config:
          meta:
            title_ja: 常用雇用者規模別の企業数
            title_en: Enterprises by size
            statistic: 事業所・企業統計調査
            publisher: 総務省
            role: factor
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: enterprise_size, data_type: text, config: {meta: {code_list: prtr_enterprise_sizes}}}
          - {name: enterprises, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: 企業数}}}

      - name: prtr_shipments_per_employee
        description: >
          Value of shipments per employee in a manufacturing industry: that of the site size which table 1-120 pairs
          with the enterprise size. Read only for an industry that has enterprise counts.
        config:
          meta:
            title_ja: 従業者1人当たり製造品出荷額等
            title_en: Shipments per employee
            statistic: 工業統計表
            publisher: 経済産業省
            role: factor
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: enterprise_size, data_type: text, config: {meta: {code_list: prtr_enterprise_sizes}}}
          - name: shipments_million_yen_per_person
            data_type: double precision
            config: {meta: {unit: million_yen_per_person, min: 0, title_ja: 1人当たり出荷額}}

      - name: prtr_size_class_factors
        description: What an enterprise of each size counts for, in every industry.
        config:
          meta:
            title_ja: 企業規模別の代表値と排出率指数
            title_en: Factors of each enterprise size
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: factor
        columns:
          - {name: enterprise_size, data_type: text, config: {meta: {code_list: prtr_enterprise_sizes}}}
          - name: typical_size_persons
            data_type: double precision
            config: {meta: {unit: persons, min: 0, title_ja: 常用雇用者数の代表値}}
          - name: release_index
            data_type: double precision
            description: Release per amount handled, with the mean of all sizes as 100.
            config: {meta: {unit: index, min: 0, title_ja: 排出率指数}}
          - name: small_business_fraction
            data_type: double precision
            description: The share of the class's enterprises that have under 21 employees.
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 21人未満の企業の割合}}
          - name: small_business_size_persons
            data_type: double precision
            description: >
              The size at which that share counts; empty for the typical size. The FY2005 report does not state its 20,
              which is inferred from the three p of table 79.
            config: {meta: {unit: persons, min: 0, optional: true, title_ja: 21人未満の企業の代表値}}

      - name: prtr_group_weightings
        description: How the enterprises of an industry group are weighted.
        config:
          meta:
            title_ja: 業種グループ別の重み付けの方法
            title_en: Weighting of each industry group
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: industry_group, data_type: text, config: {meta: {code_list: prtr_industry_groups}}}
          - name: activity_measure
            data_type: text
            config: {meta: {code_list: prtr_activity_measures, is_value: true}}
          - name: flat_release_index
            data_type: double precision
            description: One release index for all sizes; empty to take that of each size.
            config: {meta: {unit: index, min: 0, optional: true, title_ja: 一律の排出率指数}}

      - name: prtr_implied_small_business_shares
        description: >
          p of the industries whose enterprise counts were never printed. The report shows p only in a chart, so each
          was solved once from one printed release of table 1-134. Ordnance (3300) releases 4 kg, too little to solve
          for, and has a stand-in of zero.
        config:
          meta:
            title_ja: 事業者規模21人未満の割合(逆算値)
            title_en: Implied share p of small businesses
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: factor
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - name: small_business_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 21人未満の割合}}
          - name: anchor_substance_code
            data_type: text
            description: The substance whose printed release p was solved from; leave it empty for a p from elsewhere.
            config: {meta: {code_list: prtr_substances, is_value: true, optional: true}}
