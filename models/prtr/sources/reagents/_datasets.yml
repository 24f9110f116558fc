sources:
  - name: inputs
    tables:
      - name: prtr_reagent_demand
        description: Domestic demand for chlorinated solvents as laboratory reagents.
        config:
          meta:
            title_ja: 試薬としての国内需要量
            title_en: Demand for solvents as reagents
            publisher: クロロカーボン衛生協会
            needs:
              - prtr_source_substances
              - {dataset: prtr_surveyed_handling, source_code: reagents}
              - {dataset: prtr_assumed_release_rates, source_code: reagents}
            replaces:
              - {dataset: prtr_quoted_national_releases, source_code: reagents}
              - {dataset: prtr_quoted_industry_releases, source_code: reagents, same: substance_code}
        columns:
          - {name: substance_code, data_type: text, config: {meta: {code_list: prtr_substances}}}
          - {name: demand_t, data_type: double precision, config: {meta: {unit: t, min: 0, title_ja: 国内需要量}}}
