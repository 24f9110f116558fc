sources:
  - name: inputs
    tables:
      - name: national_release
        description: The nation's release.
        config: {meta: {title_ja: 排出量, title_en: National release, publisher: none}}
        columns:
          - {name: release_kg, data_type: double precision, config: {meta: {unit: kg, min: 0}}}
      - name: establishments
        description: Establishments by prefecture.
        config: {meta: {title_ja: 事業所数, title_en: Establishments, publisher: none}}
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: establishments, data_type: double precision, config: {meta: {unit: count, min: 0}}}
