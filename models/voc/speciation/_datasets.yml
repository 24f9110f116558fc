sources:
  - name: inputs
    tables:
      - name: voc_mixture_compositions
        description: >
          What each mixed solvent consists of, by the older analysis (Tokyo, 2007) and the newer ones (the inventory's
          own). The report prints neither: the shipped rows are solved from its FY2000 and FY2017 results. A mixture
          that has rows here is decomposed in every source. Give one that was analysed once the same value twice.
        config:
          meta:
            title_ja: 混合溶剤の成分組成
            title_en: Compositions of mixed solvents
            publisher: 環境省・東京都
            role: share
        columns:
          - {name: mixture_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: 混合溶剤}}}
          - {name: component_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: 成分}}}
          - name: old_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 旧組成}}
          - name: new_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 新組成}}

      - name: voc_mixture_blends
        description: >
          The weight of the newer analysis in a mixture's composition of that year. A row without a source holds for
          every source that has no row of its own.
        config:
          meta:
            title_ja: 混合溶剤の新組成の重み
            title_en: Weight of the newer analysis of each mixed solvent
            publisher: 環境省
            role: share
        columns:
          - {name: mixture_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources, optional: true}}}
          - name: new_fraction
            data_type: double precision
            config: {meta: {unit: fraction, min: 0, max: 1, title_ja: 新組成の重み}}

      - name: voc_source_mixtures
        description: >
          What a mixed or unidentified solvent consists of in one source alone: the paint solvents of source 101 and the
          general cleaning thinner of source 334. A part may itself be a mixture of `voc_mixture_compositions`.
        config:
          meta:
            title_ja: 発生源品目に固有の溶剤組成
            title_en: Compositions that hold in one source
            publisher: 環境省
            role: share
        columns:
          - {name: source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - {name: mixture_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: 混合溶剤}}}
          - {name: part_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: 成分}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}

      - name: voc_press_wash_analyses
        description: The substances found in each sample of the solvent that washes ink rollers and blankets.
        config:
          meta:
            title_ja: 印刷機用洗浄剤の成分分析結果
            title_en: Analyses of press wash
            publisher: 東京都環境科学研究所
            role: share
            source_code: "334"
        columns:
          - {name: sample_code, data_type: text, config: {meta: {code_list: voc_press_wash_samples}}}
          - {name: part_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - name: content_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 含有率}}

      - name: voc_press_wash_use
        description: How much of each sampled press wash the surveyed printers in Tokyo use. It weights the analyses.
        config:
          meta:
            title_ja: 印刷機用洗浄剤の月間使用量
            title_en: Monthly use of each press wash
            publisher: 東京都
            role: share
            source_code: "334"
        columns:
          - {name: sample_code, data_type: text, config: {meta: {code_list: voc_press_wash_samples}}}
          - name: use_l_per_month
            data_type: double precision
            config: {meta: {unit: l_per_month, min: 0, title_ja: 月間使用量}}

      - name: voc_press_wash_origins
        description: >
          How much of the cleaning thinner that goes with a source is press wash. The rest, and all that goes with a
          source without a row, is general thinner.
        config:
          meta:
            title_ja: 洗浄用シンナーのうち印刷機用洗浄剤の割合
            title_en: Thinner that counts as press wash
            publisher: 環境省
            role: constant
        columns:
          - {name: origin_source_code, data_type: text, config: {meta: {code_list: voc_sources}}}
          - name: press_wash_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 印刷機用洗浄剤の割合}}
