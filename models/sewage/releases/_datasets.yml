sources:
  - name: inputs
    tables:
      - name: sewage_effluent_standard_substances
        description: >
          The substances under effluent standards, whose release to water the plants report in full. The report counts
          29 and lists none; these are the 23 that its results reveal.
        config:
          meta:
            title_ja: 排水基準項目の対象物質
            title_en: Substances under effluent standards
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: constant
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}

      - name: sewage_quoted_releases
        description: >
          Release before the plants' own reports are deducted, as printed, read only for a substance that has no rates.
          It does not follow the inflow; load rates for the substance to make it.
        config:
          meta:
            title_ja: 届出排出量を差し引く前の排出量(公表値)
            title_en: Gross releases as printed
            statistic: 届出外排出量の推計方法
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: medium, data_type: text, config: {meta: {code_list: sewage_media}}}
          - {name: gross_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 排出量}}}

      - name: sewage_plant_reported_releases
        description: >
          Releases that sewage plants themselves reported under PRTR. A missing row is zero. A row under 00 is deducted
          from every prefecture, and from 00, in proportion to the gross release.
        config:
          meta:
            lag_years: 1
            title_ja: 下水道業からの届出排出量
            title_en: Releases reported by sewage plants
            statistic: PRTR公表資料(届出排出量)
            publisher: 経済産業省・環境省
            role: activity
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: medium, data_type: text, config: {meta: {code_list: sewage_media}}}
          - {name: reported_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 届出排出量}}}
