sources:
  - name: inputs
    tables:
      - name: voc_coke_notified_releases
        description: >
          Benzene to air that the steel industry notifies under PRTR. The report prints it only as its result.
        config:
          meta:
            title_ja: 鉄鋼業のベンゼン届出排出量
            title_en: Benzene notified by steelworks
            statistic: PRTR届出データ
            publisher: 経済産業省・環境省
            role: activity
            source_code: "103"
        columns:
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出排出量}}}
