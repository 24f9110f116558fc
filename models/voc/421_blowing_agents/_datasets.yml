sources:
  - name: inputs
    tables:
      - name: voc_blowing_agent_use
        description: Demand for dichloromethane as a blowing agent of plastic foam.
        config:
          meta:
            title_ja: プラスチック発泡剤用のジクロロメタン使用量
            title_en: Dichloromethane used to blow foam
            statistic: 用途別需要
            publisher: クロロカーボン衛生協会
            role: activity
            source_code: "421"
        columns:
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_blowing_agent_factors
        description: >
          The part of the blowing agent that is emitted, and the part of the country that its statistic covers.
        config:
          meta:
            title_ja: プラスチック発泡剤の排出係数と捕捉率
            title_en: Emission factor and capture rate of blowing agents
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表421-1
            publisher: 環境省
            role: factor
            source_code: "421"
        columns:
          - name: emission_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 排出係数}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}
