sources:
  - name: inputs
    tables:
      - name: voc_paint_remover_use
        description: >
          Solvent used to strip coatings. FY2007 is the 1,064 t that the inventory used, not the 1,054 t of table 333-1.
        config:
          meta:
            title_ja: 塗膜剥離剤(リムーバー)の使用量
            title_en: Use of paint remover
            statistic: 用途別需要量
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: "333"
        columns:
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_paint_remover_followed_sources
        description: >
          The sources whose emissions by industry split paint remover: paint.
        config:
          meta:
            title_ja: 塗膜剥離剤の業種配分に用いる発生源品目
            title_en: Sources that paint remover follows
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表333-2
            publisher: 環境省
            role: constant
            source_code: "333"
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
