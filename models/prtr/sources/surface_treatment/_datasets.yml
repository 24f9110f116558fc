sources:
  - name: inputs
    tables:
      - name: prtr_fluoride_shipments
        description: Fluorides shipped for treating metal surfaces, by weight of the compound.
        config:
          meta:
            title_ja: 金属表面処理用のふっ素化合物の出荷量
            title_en: Fluoride shipments for surface treatment
            statistic: 無機薬品の実績と見通し
            publisher: 日本無機薬品協会
            role: activity
            source_code: surface_treatment
        columns:
          - {name: compound, data_type: text, config: {meta: {code_list: prtr_fluoride_compounds}}}
          - {name: shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 全国出荷量}}}

      - name: prtr_fluoride_contents
        description: The PRTR substance that a compound counts as, and the share of its weight that is fluorine.
        config:
          meta:
            title_ja: 元素への換算係数
            title_en: Fluorine in each compound
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
            source_code: surface_treatment
        columns:
          - {name: compound, data_type: text, config: {meta: {code_list: prtr_fluoride_compounds}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances, is_value: true}}}
          - name: element_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 換算係数}}
