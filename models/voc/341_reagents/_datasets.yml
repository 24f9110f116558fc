sources:
  - name: inputs
    tables:
      - name: voc_reagent_statistics
        description: >
          National use as a reagent, of the substances that have a statistic of their own. It must include the substance
          of `voc_reagent_reference`, from which the others are scaled.
        config:
          meta:
            title_ja: 試薬用溶剤の全国使用量
            title_en: National use of reagents
            statistic: 用途別需要
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: "341"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_reagent_reference
        description: >
          The substance whose national use is scaled to the others: dichloromethane.
        config:
          meta:
            title_ja: 試薬使用量の基準物質
            title_en: Reference substance of reagents
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表341-3
            publisher: 環境省
            role: constant
            source_code: "341"
        columns:
          - name: reference_substance_code
            data_type: text
            config: {meta: {code_list: voc_substances, is_value: true}}

      - name: voc_reagent_handling
        description: >
          Amounts handled as reagents, as reported under Tokyo's environmental ordinance. Only their ratios to the
          reference substance are used, and only for substances without a national statistic.
        config:
          meta:
            title_ja: 試薬の年間取扱量(環境確保条例)
            title_en: Reagents handled in Tokyo
            statistic: 環境確保条例(東京都)の報告データ
            publisher: 東京都
            role: factor
            source_code: "341"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: handled_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 年間取扱量}}}

      - name: voc_reagent_ratios
        description: >
          Each substance's use relative to the reference substance, for the years without `voc_reagent_handling`. The
          report does not print those of FY2000-2011; they are implied by its results for FY2006.
        config:
          meta:
            title_ja: 試薬の対ジクロロメタン比率
            title_en: Use of reagents relative to the reference
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表341-9
            publisher: 環境省
            role: factor
            source_code: "341"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: ratio_percent, data_type: double precision, config: {meta: {unit: percent, min: 0, title_ja: 比率}}}

      - name: voc_reagent_factors
        description: The share of a reagent that evaporates, alike for all substances. Printed to two digits.
        config:
          meta:
            title_ja: 試薬の使用に係る排出係数
            title_en: Emission factor of reagents
            statistic: 化学物質安全対策推進等(すそ切り以下事業者排出量推計手法、オゾン層破壊物質及び低含有率物質の排出量推計手法に関する調査)報告書
            publisher: 経済産業省
            role: factor
            source_code: "341"
        columns:
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
