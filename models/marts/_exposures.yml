exposures:
  - name: report
    label: The report
    type: dashboard
    description: The pages that `haishutsu report` writes.
    owner: {name: haishutsu}
    depends_on:
      - ref('dim_dataset')
      - ref('dim_medium')
      - ref('dim_month')
      - ref('dim_municipal_indicator')
      - ref('dim_municipality')
      - ref('dim_prefecture')
      - ref('dim_prtr_industry')
      - ref('dim_prtr_source')
      - ref('dim_prtr_substance')
      - ref('dim_scenario')
      - ref('dim_sewage_inflow_source')
      - ref('dim_voc_industry')
      - ref('dim_voc_source')
      - ref('dim_voc_substance')
      - ref('documents')
      - ref('findings')
      - ref('fiscal_years')
      - ref('input_provenance')
      - ref('prtr_below_threshold')
      - ref('prtr_below_threshold_by_prefecture')
      - ref('prtr_data_age')
      - ref('prtr_releases_by_medium')
      - ref('prtr_small_business_shares')
      - ref('prtr_tonnage_by_method')
      - ref('reconciliation')
      - ref('sewage_data_age')
      - ref('sewage_inflow')
      - ref('sewage_releases')
      - ref('sewage_releases_by_prefecture')
      - ref('sewage_substances_without_rates')
      - ref('sewage_tonnage_by_method')
      - ref('voc_by_industry')
      - ref('voc_by_month')
      - ref('voc_by_municipality')
      - ref('voc_by_prefecture')
      - ref('voc_by_substance')
      - ref('voc_data_age')
      - ref('voc_detail')
      - ref('voc_prefecture_shares')
      - ref('voc_tonnage_by_method')

  - name: export
    label: The export
    type: application
    description: The workbook or the CSV files that `haishutsu export` writes. It holds each fact that has views with names.
    owner: {name: haishutsu}
    depends_on:
      - ref('input_provenance')
      - ref('prtr_below_threshold')
      - ref('prtr_below_threshold_by_prefecture')
      - ref('prtr_data_age')
      - ref('sewage_data_age')
      - ref('sewage_inflow')
      - ref('sewage_releases')
      - ref('sewage_releases_by_prefecture')
      - ref('sewage_transfer_rates')
      - ref('voc_by_industry')
      - ref('voc_by_month')
      - ref('voc_by_municipality')
      - ref('voc_by_prefecture')
      - ref('voc_by_substance')
      - ref('voc_data_age')
      - ref('voc_detail')
      - ref('voc_prefecture_shares')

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
      - ref('corrected_sewage_releases_by_prefecture')
      - ref('corrected_sewage_transfer_rates')
      - ref('corrected_voc_by_industry')
      - ref('corrected_voc_by_prefecture')
      - ref('corrected_voc_by_substance')
      - ref('corrected_voc_detail')
      - ref('published_prtr_below_threshold')
      - ref('published_prtr_below_threshold_by_prefecture')
      - ref('published_sewage_inflow')
      - ref('published_sewage_releases')
      - ref('published_sewage_releases_by_prefecture')
      - ref('published_sewage_transfer_rates')
      - ref('published_voc_by_industry')
      - ref('published_voc_by_prefecture')
      - ref('published_voc_by_substance')
      - ref('published_voc_detail')
