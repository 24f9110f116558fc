# macros/modelling/named_view.sql has the SQL of these views, and ../_facts.md their texts.
models:
  - name: published_prtr_below_threshold
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('prtr_below_threshold') }}"
    columns: &prtr_below_threshold
      - &scenario {name: scenario, description: "{{ doc('scenario') }}"}
      - &fiscal_year {name: fiscal_year, description: "{{ doc('fiscal_year') }}"}
      - &estimation_method {name: estimation_method, description: "{{ doc('estimation_method') }}"}
      - &estimation_method_ja {name: estimation_method_name_ja, description: "{{ doc('name_ja') }}"}
      - &estimation_method_en {name: estimation_method_name_en, description: "{{ doc('name_en') }}"}
      - &prtr_source_code {name: source_code, description: "{{ doc('prtr_source_code') }}"}
      - &source_ja {name: source_name_ja, description: "{{ doc('name_ja') }}"}
      - &source_en {name: source_name_en, description: "{{ doc('name_en') }}"}
      - &prtr_industry_code {name: industry_code, description: "{{ doc('prtr_industry_code') }}"}
      - &industry_ja {name: industry_name_ja, description: "{{ doc('name_ja') }}"}
      - &industry_en {name: industry_name_en, description: "{{ doc('name_en') }}"}
      - &prtr_substance_code {name: substance_code, description: "{{ doc('prtr_substance_code') }}"}
      - &substance_ja {name: substance_name_ja, description: "{{ doc('name_ja') }}"}
      - &substance_en {name: substance_name_en, description: "{{ doc('name_en') }}"}
      - &all_businesses_kg {name: all_businesses_kg, description: "{{ doc('all_businesses_kg') }}"}
      - &small_business_kg {name: small_business_kg, description: "{{ doc('small_business_kg') }}"}
      - &small_handling_kg {name: small_handling_kg, description: "{{ doc('small_handling_kg') }}"}
      - &prtr_release_kg {name: release_kg, description: "{{ doc('prtr_release_kg') }}"}
      - &basis {name: basis, description: "{{ doc('basis') }}"}
  - name: corrected_prtr_below_threshold
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('prtr_below_threshold') }}"
    columns: *prtr_below_threshold

  - name: published_prtr_below_threshold_by_prefecture
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('prtr_below_threshold_by_prefecture') }}"
    columns: &prtr_below_threshold_by_prefecture
      - *scenario
      - *fiscal_year
      - &prefecture_code {name: prefecture_code, description: "{{ doc('prefecture_code') }}"}
      - &prefecture_ja {name: prefecture_name_ja, description: "{{ doc('name_ja') }}"}
      - &prefecture_en {name: prefecture_name_en, description: "{{ doc('name_en') }}"}
      - &iso_code {name: iso_code, description: "{{ doc('iso_code') }}"}
      - &region_ja {name: region_ja, description: "{{ doc('region_ja') }}"}
      - &region_en {name: region_en, description: "{{ doc('region_en') }}"}
      - *prtr_industry_code
      - *industry_ja
      - *industry_en
      - *prtr_substance_code
      - *substance_ja
      - *substance_en
      - &prtr_medium {name: medium, description: "{{ doc('prtr_medium') }}"}
      - &medium_ja {name: medium_name_ja, description: "{{ doc('name_ja') }}"}
      - &medium_en {name: medium_name_en, description: "{{ doc('name_en') }}"}
      - *prtr_release_kg
      - *basis
  - name: corrected_prtr_below_threshold_by_prefecture
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('prtr_below_threshold_by_prefecture') }}"
    columns: *prtr_below_threshold_by_prefecture

  - name: published_sewage_inflow
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_inflow_rows') }}"
    columns: &sewage_inflow
      - *scenario
      - *fiscal_year
      - *prefecture_code
      - *prefecture_ja
      - *prefecture_en
      - *iso_code
      - *region_ja
      - *region_en
      - *prtr_substance_code
      - *substance_ja
      - *substance_en
      - &inflow_source {name: inflow_source, description: "{{ doc('inflow_source') }}"}
      - &inflow_source_ja {name: inflow_source_name_ja, description: "{{ doc('name_ja') }}"}
      - &inflow_source_en {name: inflow_source_name_en, description: "{{ doc('name_en') }}"}
      - &inflow_kg {name: inflow_kg, description: "{{ doc('inflow_kg') }}"}
      - *basis
  - name: corrected_sewage_inflow
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_inflow_rows') }}"
    columns: *sewage_inflow

  - name: published_sewage_transfer_rates
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_transfer_rates') }}"
    columns: &sewage_transfer_rates
      - *scenario
      - *fiscal_year
      - *prtr_substance_code
      - *substance_ja
      - *substance_en
      - &rate_method {name: rate_method, description: "{{ doc('rate_method') }}"}
      - &rate_method_ja {name: rate_method_name_ja, description: "{{ doc('name_ja') }}"}
      - &rate_method_en {name: rate_method_name_en, description: "{{ doc('name_en') }}"}
      - &air_fraction {name: air_fraction, description: "{{ doc('air_fraction') }}"}
      - &water_fraction {name: water_fraction, description: "{{ doc('water_fraction') }}"}
      - *basis
  - name: corrected_sewage_transfer_rates
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_transfer_rates') }}"
    columns: *sewage_transfer_rates

  - name: published_sewage_releases
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_releases_rows') }}"
    columns: &sewage_releases
      - *scenario
      - *fiscal_year
      - *prefecture_code
      - *prefecture_ja
      - *prefecture_en
      - *iso_code
      - *region_ja
      - *region_en
      - *prtr_substance_code
      - *substance_ja
      - *substance_en
      - &sewage_medium {name: medium, description: "{{ doc('sewage_medium') }}"}
      - *medium_ja
      - *medium_en
      - &gross_kg {name: gross_kg, description: "{{ doc('gross_kg') }}"}
      - &sewage_release_kg {name: release_kg, description: "{{ doc('sewage_release_kg') }}"}
      - &sewage_release_basis {name: basis, description: "{{ doc('sewage_release_basis') }}"}
  - name: corrected_sewage_releases
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_releases_rows') }}"
    columns: *sewage_releases

  - name: published_sewage_releases_by_prefecture
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_releases_by_prefecture') }}"
    columns: &sewage_releases_by_prefecture
      - *scenario
      - *fiscal_year
      - {name: prefecture_code, description: "{{ doc('split_prefecture_code') }}"}
      - *prefecture_ja
      - *prefecture_en
      - *iso_code
      - *region_ja
      - *region_en
      - *prtr_substance_code
      - *substance_ja
      - *substance_en
      - *sewage_medium
      - *medium_ja
      - *medium_en
      - {name: release_kg, description: "{{ doc('sewage_prefecture_release_kg') }}"}
      - {name: is_approximate, description: "{{ doc('sewage_is_approximate') }}"}
  - name: corrected_sewage_releases_by_prefecture
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('sewage_releases_by_prefecture') }}"
    columns: *sewage_releases_by_prefecture

  - name: published_voc_by_industry
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_industry') }}"
    columns: &voc_by_industry
      - *scenario
      - *fiscal_year
      - &voc_source_code {name: source_code, description: "{{ doc('voc_source_code') }}"}
      - *source_ja
      - *source_en
      - &category_ja {name: category_ja, description: "{{ doc('category_ja') }}"}
      - &category_en {name: category_en, description: "{{ doc('category_en') }}"}
      - &voc_industry_code {name: industry_code, description: "{{ doc('voc_industry_code') }}"}
      - *industry_ja
      - *industry_en
      - &emission_t {name: emission_t, description: "{{ doc('emission_t') }}"}
      - &before_controls_t {name: before_controls_t, description: "{{ doc('before_controls_t') }}"}
      - *basis
  - name: corrected_voc_by_industry
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_industry') }}"
    columns: *voc_by_industry

  - name: published_voc_by_substance
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_substance') }}"
    columns: &voc_by_substance
      - *scenario
      - *fiscal_year
      - *voc_source_code
      - *source_ja
      - *source_en
      - *category_ja
      - *category_en
      - &voc_substance_code {name: substance_code, description: "{{ doc('voc_substance_code') }}"}
      - *substance_ja
      - *substance_en
      - &class_ja {name: class_ja, description: "{{ doc('class_ja') }}"}
      - &class_en {name: class_en, description: "{{ doc('class_en') }}"}
      - &carbon_number {name: carbon_number, description: "{{ doc('carbon_number') }}"}
      - *emission_t
      - &ozone_potential_t {name: ozone_potential_t, description: "{{ doc('ozone_potential_t') }}"}
      - &has_mir {name: has_mir, description: "{{ doc('has_mir') }}"}
      - *basis
  - name: corrected_voc_by_substance
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_substance') }}"
    columns: *voc_by_substance

  - name: published_voc_by_prefecture
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_prefecture') }}"
    columns: &voc_by_prefecture
      - *scenario
      - *fiscal_year
      - *prefecture_code
      - *prefecture_ja
      - *prefecture_en
      - *iso_code
      - *region_ja
      - *region_en
      - *voc_source_code
      - *source_ja
      - *source_en
      - *category_ja
      - *category_en
      - *voc_industry_code
      - *industry_ja
      - *industry_en
      - *emission_t
      - *basis
      - &is_approximate {name: is_approximate, description: "{{ doc('is_approximate') }}"}
  - name: corrected_voc_by_prefecture
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_by_prefecture') }}"
    columns: *voc_by_prefecture

  - name: published_voc_detail
    description: "{{ doc('published_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_detail') }}"
    columns: &voc_detail
      - *scenario
      - *fiscal_year
      - *prefecture_code
      - *prefecture_ja
      - *prefecture_en
      - *iso_code
      - *region_ja
      - *region_en
      - *voc_source_code
      - *source_ja
      - *source_en
      - *category_ja
      - *category_en
      - *voc_industry_code
      - *industry_ja
      - *industry_en
      - *voc_substance_code
      - *substance_ja
      - *substance_en
      - *class_ja
      - *class_en
      - *carbon_number
      - *emission_t
      - *ozone_potential_t
      - *has_mir
      - *basis
      - *is_approximate
  - name: corrected_voc_detail
    description: "{{ doc('corrected_view') }} {{ doc('never_add') }}\n\n{{ doc('voc_detail') }}"
    columns: *voc_detail
