exposures:
  - name: report
    label: The report
    type: dashboard
    description: The page that `haishutsu report` writes.
    owner: {name: haishutsu}
    depends_on:
      - ref('dim_dataset')
      - ref('dim_medium')
      - ref('dim_prefecture')
      - ref('dim_scenario')
      - ref('dim_sewage_inflow_source')
      - ref('dim_voc_source')
      - ref('dim_voc_substance')
      - ref('documents')
      - ref('findings')
      - ref('fiscal_years')
      - ref('input_provenance')
      - ref('prtr_below_threshold')
      - ref('prtr_below_threshold_by_prefecture')
      - ref('prtr_small_business_shares')
      - ref('reconciliation')
      - ref('sewage_inflow')
      - ref('sewage_releases')
      - ref('sewage_substances_without_rates')
      - ref('voc_by_industry')
      - ref('voc_by_prefecture')
      - ref('voc_by_substance')
      - ref('voc_detail')
      - ref('voc_prefecture_shares')
      - ref('voc_tonnage_by_basis')

  - name: export
    label: The export
    type: application
    description: The workbook or the CSV files that `haishutsu export` writes. It holds each fact that has views with names.
    owner: {name: haishutsu}
    depends_on:
      - ref('input_provenance')
      - ref('prtr_below_threshold')
      - ref('prtr_below_threshold_by_prefecture')
      - ref('sewage_inflow')
      - ref('sewage_releases')
      - ref('sewage_transfer_rates')
      - ref('voc_by_industry')
      - ref('voc_by_prefecture')
      - ref('voc_by_substance')
      - ref('voc_detail')

  - name: bi
    label: BI tools
    type: dashboard
    description: The views with names, where a BI tool or Excel starts. They can read all of the schema `inventory`.
    owner: {name: haishutsu}
    depends_on:
      - ref('corrected_prtr_below_threshold')
      - ref('corrected_prtr_below_threshold_by_prefecture')
      - ref('corrected_sewage_inflow')
      - ref('corrected_sewage_releases')
      - ref('corrected_sewage_transfer_rates')
      - ref('corrected_voc_by_industry')
      - ref('corrected_voc_by_prefecture')
      - ref('corrected_voc_by_substance')
      - ref('corrected_voc_detail')
      - ref('published_prtr_below_threshold')
      - ref('published_prtr_below_threshold_by_prefecture')
      - ref('published_sewage_inflow')
      - ref('published_sewage_releases')
      - ref('published_sewage_transfer_rates')
      - ref('published_voc_by_industry')
      - ref('published_voc_by_prefecture')
      - ref('published_voc_by_substance')
      - ref('published_voc_detail')
