sources:
  - name: inputs
    tables:
      - name: voc_methyl_bromide_shipments
        description: Domestic shipments of methyl bromide, by use. A missing row is zero.
        config:
          meta:
            title_ja: 臭化メチルの用途別国内出荷量
            title_en: Shipments of methyl bromide
            statistic: メチルブロマイド工業会調査結果
            publisher: メチルブロマイド工業会
            role: activity
            source_code: "423"
        columns:
          - {name: fumigant_use, data_type: text, config: {meta: {code_list: voc_fumigant_uses}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 出荷量}}}

      - name: voc_fumigant_use_shares
        description: >
          How much of each use is fumigation, and the industry that it is filed under. Other uses include feedstock, so
          the report assumes half.
        config:
          meta:
            title_ja: 用途別のくん蒸剤の割合と業種
            title_en: Fumigation share and industry of each use
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表423-2、表423-4
            publisher: 環境省
            role: factor
            source_code: "423"
        columns:
          - {name: fumigant_use, data_type: text, config: {meta: {code_list: voc_fumigant_uses}}}
          - name: fumigant_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: くん蒸剤の割合}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}

      - name: voc_fumigant_emission_factor
        description: Share of the fumigant that reaches the air, from a survey of FY1998.
        config:
          meta:
            title_ja: くん蒸剤の排出係数
            title_en: Emission factor of fumigants
            statistic: 臭化メチルの使用実態調査
            publisher: 国立環境研究所
            role: factor
            source_code: "423"
        columns:
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
