sources:
  - name: inputs
    tables:
      - name: voc_consumer_product_emissions
        description: >
          The trial estimate for the use of consumer products, of which the report prints four yearly totals and no
          inputs. It is outside the inventory: only `voc_extended_totals` reads it.
        config:
          meta:
            title_ja: 民生品の使用に係るVOC排出量(試算)
            title_en: Emissions from consumer products
            statistic: 揮発性有機化合物(VOC)排出インベントリ 別添3
            publisher: 環境省
            role: activity
        columns:
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_consumer_product_overlaps
        description: The sources and industries of the inventory that the estimate for consumer products counts too.
        config:
          meta:
            title_ja: 民生品と重複する発生源品目・業種
            title_en: Overlap of the inventory with consumer products
            statistic: 揮発性有機化合物(VOC)排出インベントリ 別添3
            publisher: 環境省
            role: constant
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
