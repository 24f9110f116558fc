sources:
  - name: inputs
    tables:
      - name: voc_pesticide_prtr_releases
        description: >
          Solvents in farm chemicals and insecticides, from the PRTR estimate of releases that are not notified. A
          missing row is zero. The table behind FY2017 is titled FY2016.
        config:
          meta:
            title_ja: 農薬・殺虫剤等(補助剤)のPRTR届出外排出量
            title_en: PRTR estimate for pesticides and insecticides
            statistic: PRTR制度の届出外排出量推計(農薬、家庭で使用される農薬、殺虫剤)
            publisher: 経済産業省・環境省
            role: activity
            source_code: "316"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: product, data_type: text, config: {meta: {code_list: voc_pesticide_products}}}
          - {name: user_group, data_type: text, config: {meta: {code_list: voc_pesticide_users}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出外排出量}}}

      - name: voc_pesticide_industries
        description: The industry that each product and group of users is filed under.
        config:
          meta:
            title_ja: 農薬・殺虫剤等の使用と業種の対応
            title_en: Industry of each use of pesticides
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表316-5
            publisher: 環境省
            role: constant
            source_code: "316"
        columns:
          - {name: product, data_type: text, config: {meta: {code_list: voc_pesticide_products}}}
          - {name: user_group, data_type: text, config: {meta: {code_list: voc_pesticide_users}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}
