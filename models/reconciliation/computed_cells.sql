-- Our figure for every printed cell: the rows of all the cells_ models, one line each.
{{ config(materialized='view') }}

{{ stack(['document', 'table_id', 'keys', 'computed', 'is_restated'], [
    ref('cells_prtr_fy2004'),
    ref('cells_voc_results'),
    ref('cells_voc_fuel_evaporation'),
    ref('cells_voc_cleaners'),
    ref('cells_voc_dry_cleaning'),
    ref('cells_voc_paint_remover'),
    ref('cells_voc_thinner'),
    ref('cells_voc_reagents'),
    ref('cells_voc_chemicals'),
    ref('cells_voc_psa'),
    ref('cells_voc_rubber'),
    ref('cells_voc_plans'),
    ref('cells_voc_fermentation'),
    ref('cells_voc_biocides'),
    ref('cells_voc_paint'),
    ref('cells_voc_ink'),
    ref('cells_voc_adhesives'),
    ref('cells_voc_field_summaries'),
    ref('cells_sewage_inflow'),
    ref('cells_sewage_rates'),
    ref('cells_sewage_releases'),
    ref('cells_voc_minor_sources'),
]) }}
