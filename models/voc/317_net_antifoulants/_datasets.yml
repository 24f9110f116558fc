sources:
  - name: inputs
    tables:
      - name: voc_net_antifoulant_prtr_releases
        description: >
          Xylene from fishing-net antifoulants, in the PRTR estimate of releases that are not notified. It ships empty,
          as the report prints it only as its result.
        config:
          meta:
            title_ja: 漁網防汚剤のPRTR届出外排出量(キシレン)
            title_en: PRTR estimate for fishing-net antifoulants
            statistic: PRTR制度の届出外排出量の推計結果
            publisher: 経済産業省・環境省
            role: activity
            source_code: "317"
        columns:
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 届出外排出量}}}
