sources:
  - name: inputs
    tables:
      - name: voc_gloss_coating_survey
        description: >
          The emission that the gloss coaters' federation found, in the years of its surveys. Other years need no row:
          they are interpolated, or hold the last survey.
        config:
          meta:
            title_ja: 光沢加工剤に係るVOC排出量の自主調査結果
            title_en: Surveyed emissions of gloss coating
            statistic: 全国光沢化工紙協同組合連合会調べ
            publisher: 全国光沢化工紙協同組合連合会
            role: activity
            source_code: "327"
        columns:
          - {name: emission_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}
