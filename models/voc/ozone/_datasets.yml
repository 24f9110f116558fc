sources:
  - name: inputs
    tables:
      - name: voc_substance_reactivities
        description: >
          Maximum incremental reactivity (MIR): the grams of ozone that one more gram of a substance can form. The
          report prints only the main substances; one without a row has no ozone potential.
        config:
          meta:
            title_ja: VOC成分の最大増加反応性(MIR)
            title_en: Maximum incremental reactivity by substance
            publisher: 環境省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: mir_g_per_g, data_type: double precision, config: {meta: {unit: g_per_g, min: 0, title_ja: 最大増加反応性}}}

      - name: voc_isomer_reactivities
        description: >
          The MIR of each isomer of a substance that the inventory does not split into isomers, such as xylene. A
          substance's own row in `voc_substance_reactivities` comes first.
        config:
          meta:
            title_ja: 異性体別の最大増加反応性(MIR)
            title_en: Maximum incremental reactivity by isomer
            publisher: 環境省
            role: factor
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: isomer_code, data_type: text, config: {meta: {code_list: voc_isomers}}}
          - {name: mir_g_per_g, data_type: double precision, config: {meta: {unit: g_per_g, min: 0, title_ja: 最大増加反応性}}}
