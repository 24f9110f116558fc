sources:
  - name: inputs
    tables:
      - name: voc_psa_plan_emissions
        description: >
          What each association of release paper, label, tape and laminate makers reports, before scaling. An empty
          substance is a total that is yet to be split. The paper association's figure is that of all its processes.
        config:
          meta:
            title_ja: 粘着剤・剥離剤の使用に係るVOC排出量(自主行動計画)
            title_en: Emissions reported by tape and label makers
            statistic: VOC排出抑制に係る自主行動計画、印刷用粘着紙メーカー会調べ
            publisher: 日本粘着テープ工業会ほか3団体
            role: activity
            source_code: "314"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_psa_associations}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances, optional: true}}}
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}

      - name: voc_psa_association_rules
        description: How each association's report is counted and filed.
        config:
          meta:
            title_ja: 粘着剤・剥離剤の業界団体別の配分方法
            title_en: Treatment of each tape and label association
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表314-5、表314-12
            publisher: 環境省
            role: factor
            source_code: "314"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_psa_associations}}}
          - name: counted_percent
            data_type: double precision
            description: The part of the report that comes from pressure-sensitive adhesives and release agents.
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 粘着剤・剥離剤の割合}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries, is_value: true}}}
          - name: profile_association_code
            data_type: text
            description: The association whose substances split this one's tonnes that name none.
            config: {meta: {code_list: voc_psa_associations, title_ja: 組成を用いる団体, is_value: true}}

      - name: voc_psa_toluene_survey
        description: >
          Toluene from adhesive coating that is notified under PRTR, by the associations' members and by all plants.
          Their ratio is the capture rate. `reference_year` is the year of the survey.
        config:
          meta:
            title_ja: 粘着関連のトルエン届出排出量
            title_en: Toluene notified from adhesive coating
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表314-10
            publisher: 環境省
            role: factor
            source_code: "314"
        columns:
          - name: members_release_t
            data_type: double precision
            description: A plant that belongs to several associations counts once.
            config: {meta: {unit: t, min: 0, title_ja: 4団体合計}}
          - {name: national_release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 全事業所合計}}}

      - name: voc_psa_toluene_by_association
        description: >
          The same toluene for each association's members. It feeds no result, since memberships overlap, and is kept to
          check table 314-10. To change the capture rate, change `voc_psa_toluene_survey`.
        config:
          meta:
            title_ja: 業界団体別の粘着関連のトルエン届出排出量
            title_en: Toluene notified by each association's members
            statistic: 揮発性有機化合物(VOC)排出インベントリ 表314-10
            publisher: 環境省
            role: constant
            source_code: "314"
        columns:
          - {name: association_code, data_type: text, config: {meta: {code_list: voc_psa_associations}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}

      - name: voc_psa_laminate_use_shares
        description: >
          The laminate association's emission by use. It feeds no result, since that association's rows of
          `voc_psa_plan_emissions` are the adhesive part already, and is kept to check table 314-8. To count
          another part of a report, change `voc_psa_association_rules`.
        config:
          meta:
            title_ja: ポリエチレンラミネート製品のVOC排出量の用途別構成比
            title_en: Laminate makers' emissions by use
            statistic: 日本ポリエチレンラミネート製品工業会の自主行動計画
            publisher: 日本ポリエチレンラミネート製品工業会
            role: constant
            source_code: "314"
        columns:
          - {name: use_code, data_type: text, config: {meta: {code_list: voc_psa_laminate_uses}}}
          - name: share_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 構成比}}
