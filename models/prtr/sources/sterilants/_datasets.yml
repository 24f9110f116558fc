sources:
  - name: inputs
    tables:
      - name: prtr_sterilant_gas
        description: >
          Sterilising gas shipped, its content of the substance, and the part of the substance that is estimated
          elsewhere.
        config:
          meta:
            title_ja: 殺菌ガスの全国出荷量
            title_en: Sterilising gas
            statistic: ガスメディーキーナ
            publisher: ガスレビュー
            role: activity
            source_code: sterilants
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: gas_shipments_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 殺菌ガスの出荷量}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 平均含有率}}
          - name: uncovered_use_t
            data_type: double precision
            description: The substance used in medicine and contract sterilising, which are no PRTR industries.
            config: {meta: {unit: t, min: 0, title_ja: 非対象業種の使用量}}
