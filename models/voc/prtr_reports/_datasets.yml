sources:
  - name: inputs
    tables:
      - name: voc_prtr_reported_releases
        description: >
          Releases of VOCs to air that businesses reported to PRTR. They are compared with the inventory, and they split
          the industries of table 7-7 among the prefectures. Give all 47 prefectures, or for the comparison alone the
          nation under `00`. It ships empty.
        config:
          meta:
            title_ja: PRTR届出排出量(大気、主なVOC)
            title_en: Releases of VOCs to air reported to PRTR
            publisher: 経済産業省・環境省
            role: share
            statistic: PRTR届出データ
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures, allows_unsplit: true}}}
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - name: substance_code
            data_type: text
            description: As the VOC inventory names it, so that a substance that PRTR took up after FY2009 counts too.
            config: {meta: {code_list: voc_substances}}
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0, title_ja: 大気への排出量}}}

      - name: voc_prtr_industries
        description: The PRTR industries that answer to each industry of the VOC inventory.
        config:
          meta:
            title_ja: VOC排出インベントリとPRTRの業種の対応
            title_en: PRTR industries of each VOC industry
            publisher: 環境省
            role: constant
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: voc_industries}}}
          - {name: prtr_industry_code, data_type: text, config: {meta: {code_list: prtr_industries, title_ja: PRTR業種}}}

      - name: voc_prtr_substances
        description: >
          The VOC inventory's code for each PRTR substance that is a VOC. The pairs are model-labelled, by name and CAS
          number.
        config:
          meta:
            title_ja: PRTR対象物質とVOC排出インベントリの物質の対応
            title_en: VOC substance of each PRTR substance
            publisher: 利用者
            role: constant
        columns:
          - {name: prtr_substance_code, data_type: text, config: {meta: {code_list: prtr_substances, title_ja: PRTR対象物質}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: voc_substances, title_ja: VOC物質, is_value: true}}}
