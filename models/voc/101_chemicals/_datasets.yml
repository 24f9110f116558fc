sources:
  - name: inputs
    tables:
      - name: voc_chemicals_plan_emissions
        description: >
          What each association of chemical, paint, ink and adhesive makers reports for its members' plants, before
          scaling. A printed dash has no row.
        config:
          meta:
            title_ja: 化学品の製造に係るVOC排出量(自主行動計画)
            title_en: Emissions reported by chemical makers
            statistic: VOC排出抑制に係る自主行動計画
            publisher: 日本化学工業協会ほか4団体
            role: activity
            source_code: "101"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_chemicals_associations}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}

      - name: voc_chemicals_capture_rates
        description: The part of the country's production, makers or PRTR releases that each association covers.
        config:
          meta:
            title_ja: 化学品の自主行動計画の捕捉率
            title_en: Capture rates of chemical makers' plans
            statistic: VOC排出抑制に係る自主行動計画
            publisher: 日本化学工業協会ほか4団体
            role: factor
            source_code: "101"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_chemicals_associations}}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}

      - name: voc_chemicals_notified_releases
        description: >
          PRTR releases to air that are added unscaled: the carbon disulfide of pulp and paper, which is that of
          cellophane.
        config:
          meta:
            title_ja: セロハンの製造に係るPRTR届出排出量
            title_en: Releases notified by cellophane makers
            statistic: PRTR届出排出量
            publisher: 経済産業省・環境省
            role: activity
            source_code: "101"
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}

      - name: voc_chemicals_substance_labels
        description: >
          The substance under which the tables of decomposed substances file an association's tonnes. One that has no
          row keeps its code. See the finding `voc-101-labels`.
        config:
          meta:
            title_ja: 化学品の物質コードの対応(成分分解後)
            title_en: Codes under which reported substances are published
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表101-17
            publisher: 環境省
            role: constant
            source_code: "101"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_chemicals_associations}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances}}}
          - {name: published_as_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: 公表上の物質, is_value: true}}}
