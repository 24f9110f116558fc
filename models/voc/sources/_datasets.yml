sources:
  - name: inputs
    tables:
      - name: voc_quoted_emissions
        description: >
          A source's emission by substance, mixtures not decomposed, for the years in which its formula lacks inputs. An
          empty substance is split by `voc_source_substances`. A source that has no model can be loaded here.
        config:
          meta:
            title_ja: 発生源品目別・物質別VOC排出量(公表値)
            title_en: Emissions by substance as printed
            publisher: 環境省
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances, optional: true}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_quoted_industry_emissions
        description: >
          A source's emission by industry, for the years in which the statistics behind that split were never printed.
          Only the proportions are used, since the substances give the total; sterilants (422) alone take the tonnes.
        config:
          meta:
            title_ja: 発生源品目別・業種別VOC排出量(公表値)
            title_en: Emissions by industry as printed
            publisher: 環境省
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: voc_source_industries
        description: The industries that a source is filed under, where its formula does not split it by industry.
        config:
          meta:
            title_ja: 発生源品目の業種配分
            title_en: Industries of each source
            publisher: 環境省
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: voc_source_substances
        description: The substances that a source is filed under, where its formula does not split it by substance.
        config:
          meta:
            title_ja: 発生源品目の物質配分
            title_en: Substances of each source
            publisher: 環境省
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}
