sources:
  - name: inputs
    tables:
      - name: prtr_feedstock_surveyed_releases
        description: Releases to air and water from making chemical products, in the trade association's own survey.
        config:
          meta:
            title_ja: 化学品原料等の排出量
            title_en: Surveyed releases of chemical makers
            statistic: 日本化学工業協会の調査
            publisher: 日本化学工業協会
            role: activity
            source_code: chemical_feedstock
        columns:
          - {name: industry_code, data_type: text, config: {meta: {code_list: prtr_industries}}}
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: release_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 排出量}}}

      - name: prtr_feedstock_survey_response
        description: How many members answered. It feeds no result, and is kept to check the printed response rate.
        config:
          meta:
            title_ja: 調査の回答企業数
            title_en: Response to the survey of chemical makers
            statistic: 日本化学工業協会の調査
            publisher: 日本化学工業協会
            role: constant
            source_code: chemical_feedstock
        columns:
          - name: member_companies
            data_type: double precision
            config: {meta: {unit: count, min: 0, title_ja: 会員企業数}}
          - name: reporting_companies
            data_type: double precision
            config: {meta: {unit: count, min: 0, title_ja: 回答企業数}}
