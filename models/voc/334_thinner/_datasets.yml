sources:
  - name: inputs
    tables:
      - name: voc_thinner_tokyo_emissions
        description: >
          Emissions by product reported under Tokyo's environmental ordinance, FY2002-2005 added together. Only the
          ratio of thinner to the other four is used.
        config:
          meta:
            title_ja: 環境確保条例データの業種グループ別VOC排出量
            title_en: Emissions of thinner and four products in Tokyo
            statistic: 東京都環境確保条例に基づく報告データ
            publisher: 東京都
            role: factor
            source_code: "334"
        columns:
          - {name: industry_group, data_type: text, config: {meta: {code_list: voc_thinner_groups}}}
          - {name: paint_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 塗料}}}
          - {name: printing_ink_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 印刷インキ}}}
          - {name: adhesive_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 接着剤}}}
          - {name: reagent_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 試薬}}}
          - {name: thinner_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 洗浄用シンナー}}}

      - name: voc_thinner_industry_groups
        description: >
          The group whose thinner ratio each industry takes. Every industry of a source that thinner follows needs one.
        config:
          meta:
            title_ja: 洗浄用シンナー比率の業種グループ
            title_en: Thinner group of each industry
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表334-3
            publisher: 環境省
            role: constant
            source_code: "334"
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: industry_group, data_type: text, config: {meta: {code_list: voc_thinner_groups, is_value: true}}}

      - name: voc_thinner_followed_sources
        description: >
          The sources to whose emissions the thinner ratio is applied: paint, printing ink, adhesives and reagents.
        config:
          meta:
            title_ja: 洗浄用シンナー比率を乗じる発生源品目
            title_en: Sources that cleaning thinner follows
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表334-3
            publisher: 環境省
            role: constant
            source_code: "334"
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
