sources:
  - name: inputs
    tables:
      - name: voc_paint_surveyed_emissions
        description: >
          Solvent that paint and its thinner release, as the paint makers' association estimates it. A missing row is
          zero. A demand field that has rows in `voc_paint_solvent_use` is not read here.
        config:
          meta:
            title_ja: 塗料の需要分野別・物質別VOC排出量
            title_en: Paint emissions by demand field and substance
            statistic: 塗料からのVOC排出実態推計のまとめ
            publisher: 日本塗料工業会
            role: activity
            source_code: "311"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_paint_solvent_use
        description: >
          Solvent in the paint and thinner that each demand field uses. Where a field has rows, use x release rate
          replaces all of its surveyed emission, so give every substance. The report does not print it, so this ships
          empty.
        config:
          meta:
            title_ja: 塗料の需要分野別・物質別VOC使用量
            title_en: Solvent used with paint by demand field and substance
            statistic: 塗料からのVOC排出実態推計のまとめ
            publisher: 日本塗料工業会
            role: activity
            source_code: "311"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: use_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 使用量}}}

      - name: voc_paint_release_rates
        description: >
          The share of a demand field's solvent that reaches the air. It changes no result for a field without rows in
          `voc_paint_solvent_use`: for that, change `voc_paint_surveyed_emissions`. It ships empty.
        config:
          meta:
            title_ja: 塗料の需要分野別の大気への排出率
            title_en: Release rates of paint by demand field
            statistic: 塗料からのVOC排出実態推計のまとめ
            publisher: 日本塗料工業会
            role: factor
            source_code: "311"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - name: release_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 大気への排出率}}

      - name: voc_paint_field_industries
        description: >
          Each industry's share of a demand field of paint, from the input-output table. A field's shares are scaled to
          100 %.
        config:
          meta:
            title_ja: 塗料の需要分野ごとの業種別構成比
            title_en: Industries of each demand field of paint
            statistic: 産業連関表
            publisher: 環境省
            role: share
            source_code: "311"
        columns:
          - {name: demand_field, data_type: text, config: {meta: {code_list: voc_paint_fields}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}
