sources:
  - name: inputs
    tables:
      - name: voc_dry_cleaning_demand
        description: >
          National demand for a solvent in dry cleaning; the report has it for tetrachloroethylene. A solvent that is
          listed here is not estimated from `voc_dry_cleaning_shipments`.
        config:
          meta:
            title_ja: ドライクリーニング溶剤の需要量
            title_en: Demand for dry-cleaning solvents
            statistic: 用途別需要
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_dry_cleaning_shipments
        description: >
          Shipments of petroleum cleaning solvent by one large distributor, about 40 % of the market. They serve as an
          index of national use.
        config:
          meta:
            title_ja: 大手販社のクリーニングソルベント出荷量
            title_en: One distributor's shipments of cleaning solvent
            statistic: 販社へのヒアリング調査
            publisher: 環境省
            role: activity
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: shipments_kl, data_type: double precision, config: {meta: {unit: kl, min: 0, title_ja: 出荷量}}}

      - name: voc_dry_cleaning_base_year
        description: The shipments of all makers, and those of the one distributor, in the base year of the index.
        config:
          meta:
            title_ja: クリーニングソルベントの基準年度の出荷量
            title_en: Cleaning solvent in the base year
            statistic: 石油化学メーカー6社(合併後5社)調査、販社へのヒアリング調査
            publisher: 環境省
            role: factor
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: base_use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 全国の出荷量}}}
          - name: base_shipments_kl
            data_type: double precision
            config: {meta: {unit: kl, min: 0, title_ja: 大手販社の出荷量}}

      - name: voc_dry_cleaning_machines
        description: >
          Machines installed, by solvent, from a survey held every second year. Every solvent with machines needs a use.
          The counts of FY2016-2017 are implied by the printed waste; earlier ones than FY2014 are not printed.
        config:
          meta:
            title_ja: ドライクリーニング洗濯機の設置台数
            title_en: Dry-cleaning machines
            statistic: ドライクリーニングにおける溶剤の使用管理状況に関する調査
            publisher: 厚生労働省
            role: activity
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: machines_count, data_type: double precision, config: {meta: {unit: count, min: 0, title_ja: 設置台数}}}

      - name: voc_dry_cleaning_operation
        description: How an average machine is run, whatever its solvent.
        config:
          meta:
            title_ja: ドライクリーニング洗濯機の稼働条件
            title_en: Operation of a dry-cleaning machine
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表332-6
            publisher: 日本クリーニング環境保全センター・経済産業省・環境省
            role: factor
            source_code: "332"
        columns:
          - {name: load_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: ワッシャー標準負荷量}}}
          - name: yearly_washes_count
            data_type: double precision
            config: {meta: {unit: count, min: 0, title_ja: 年間平均ワッシャー回数}}
          - name: cartridge_washes_count
            data_type: double precision
            config: {meta: {unit: count, min: 1, title_ja: カートリッジ交換1回あたりのワッシャー回数}}
          - name: holdup_l_per_kg
            data_type: double precision
            description: The solvent in a spent cartridge, per kg of load.
            config: {meta: {unit: l_per_kg, min: 0, title_ja: 負荷量1kgあたりの吸着量}}

      - name: voc_dry_cleaning_solvents
        description: What the waste formulas need to know of each solvent.
        config:
          meta:
            title_ja: ドライクリーニング溶剤の廃棄物移動量の係数
            title_en: Waste factors of dry-cleaning solvents
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表332-6
            publisher: 経済産業省・環境省・クリーニング綜合研究所
            role: factor
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: density_kg_per_l
            data_type: double precision
            config: {meta: {unit: kg_per_l, min: 0, title_ja: 比重}}
          - name: sludge_kg_per_kg
            data_type: double precision
            description: The solvent left in still sludge, per kg of laundry.
            config: {meta: {unit: kg_per_kg, min: 0, title_ja: 蒸留スラッジのフィルター係数}}
          - name: still_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 蒸留器設置率}}

      - name: voc_dry_cleaning_waste_densities
        description: >
          A density that the cartridge formula takes in place of that in `voc_dry_cleaning_solvents`. It holds the
          publisher's mistake of 0.78 for 0.779, and is empty in `corrected`.
        config:
          meta:
            title_ja: 廃棄物移動量の計算に用いられた比重
            title_en: Densities used for cartridge waste
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表332-10
            publisher: 環境省
            role: factor
            source_code: "332"
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: waste_density_kg_per_l
            data_type: double precision
            config: {meta: {unit: kg_per_l, min: 0, title_ja: 比重}}
