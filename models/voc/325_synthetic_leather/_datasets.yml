sources:
  - name: inputs
    tables:
      - name: voc_leather_notified_releases
        description: >
          N,N-dimethylformamide to air that plastic products manufacturing notifies under PRTR. It is the method from
          FY2012.
        config:
          meta:
            title_ja: プラスチック製品製造業のN,N-ジメチルホルムアミド届出排出量
            title_en: Dimethylformamide notified by plastics makers
            statistic: PRTR届出データ
            publisher: 経済産業省・環境省
            role: activity
            source_code: "325"
        columns:
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}

      - name: voc_leather_plan_emissions
        description: >
          The N,N-dimethylformamide that the plastics federation reports, and its capture rate. It is the method to
          FY2011. Table 325-1 prints the tonnes but not the rate, so this ships empty.
        config:
          meta:
            title_ja: 合成皮革溶剤のVOC排出量(自主行動計画)
            title_en: Dimethylformamide reported by the plastics federation
            statistic: 日本プラスチック工業連盟の自主行動計画
            publisher: 日本プラスチック工業連盟
            role: activity
            source_code: "325"
        columns:
          - {name: reported_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量(捕捉率による補正前)}}}
          - name: capture_percent
            data_type: double precision
            config: {meta: {unit: percent, min: 0, max: 100, title_ja: 捕捉率}}
