models:
  - name: prtr_total_releases
    description: One row per source, industry and substance, with the release of all businesses, reporting or not.
    data_tests:
      - valid_amounts:
          name: prtr_every_source_delivers_amounts
          arguments: {amounts: [all_businesses_kg], only_by_source: true}
          config: {meta: {likely_input: a dataset of that source lacks a factor for those keys.}}
