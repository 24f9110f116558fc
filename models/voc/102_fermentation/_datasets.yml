sources:
  - name: inputs
    tables:
      - name: voc_bread_production
        description: Bread baked in Japan, by kind. A missing row is zero.
        config:
          meta:
            title_ja: パンの国内生産量
            title_en: Bread production
            statistic: 食品産業動態調査
            publisher: 農林水産省
            role: activity
            source_code: "102"
        columns:
          - {name: product, data_type: text, config: {meta: {code_list: voc_breads}}}
          - name: production_thousand_t
            data_type: double precision
            config: {meta: {unit: thousand_t, min: 0, title_ja: 生産量}}

      - name: voc_bread_emission_factor
        description: Ethanol that a tonne of bread gives off, and the industry that it is filed under.
        config:
          meta:
            title_ja: パンの製造に係る排出係数
            title_en: Emission factor of bread
            statistic: EMEP/EEA air pollutant emission inventory guidebook 2009
            publisher: 欧州環境機関
            role: factor
            source_code: "102"
        columns:
          - name: factor_kg_per_t
            data_type: double precision
            config: {meta: {unit: kg_per_t, min: 0, title_ja: 排出係数}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}

      - name: voc_liquor_production
        description: Alcoholic drinks made in Japan, by kind. A missing row is zero.
        config:
          meta:
            title_ja: 酒類の製成数量
            title_en: Production of alcoholic drinks
            statistic: 国税庁統計年報(酒税)
            publisher: 国税庁
            role: activity
            source_code: "102"
        columns:
          - {name: product, data_type: text, config: {meta: {code_list: voc_liquors}}}
          - name: production_thousand_kl
            data_type: double precision
            config: {meta: {unit: thousand_kl, min: 0, title_ja: 製成数量}}

      - name: voc_liquor_emission_factors
        description: >
          Ethanol lost in making each drink, and the industry that it is filed under. A brewed drink has a factor per
          100 L of the drink, a distilled one per 100 L of its alcohol. Where both are given, they add up.
        config:
          meta:
            title_ja: 酒類の製造に係る排出係数
            title_en: Emission factors of alcoholic drinks
            statistic: EMEP/EEA air pollutant emission inventory guidebook 2009
            publisher: 欧州環境機関
            role: factor
            source_code: "102"
        columns:
          - {name: product, data_type: text, config: {meta: {code_list: voc_liquors}}}
          - name: drink_kg_per_hl
            data_type: double precision
            config: {meta: {unit: kg_per_hl, min: 0, optional: true, title_ja: 製成数量あたり排出係数}}
          - name: alcohol_kg_per_hl
            data_type: double precision
            config: {meta: {unit: kg_per_hl, min: 0, optional: true, title_ja: アルコールあたり排出係数}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}

      - name: voc_liquor_alcohol_contents
        description: Alcohol by volume of the drinks whose factor is per 100 L of alcohol.
        config:
          meta:
            title_ja: 酒類のアルコール度数
            title_en: Alcohol content of drinks
            statistic: 日本洋酒酒造組合の調査結果(低アルコール製品の出荷割合)
            publisher: 日本洋酒酒造組合・環境省
            role: factor
            source_code: "102"
        columns:
          - {name: product, data_type: text, config: {meta: {code_list: voc_liquors}}}
          - name: alcohol_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: アルコール度数}}
