sources:
  - name: inputs
    tables:
      - name: voc_paint_surveyed_emissions
        description: >
          Solvent that paint and its thinner release, as the paint makers' association estimates it. A missing row is
          zero.
        config:
          meta:
            title_ja: 塗料の需要分野別・物質別VOC排出量
            title_en: Paint emissions by demand field and substance
            publisher: 日本塗料工業会
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_paint_field_industries
        description: >
          Each industry's share of a demand field of paint, from the input-output table. A field's shares are scaled to
          100 %.
        config:
          meta:
            title_ja: 塗料の需要分野ごとの業種別構成比
            title_en: Industries of each demand field of paint
            publisher: 環境省
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}
