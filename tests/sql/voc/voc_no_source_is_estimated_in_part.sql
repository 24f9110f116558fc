{{ config(meta={'likely_input':
    'the one under `lacks`, which is empty in that year. For a part that has ceased, scale its activity by 0.'
}) }}

with stations as (select * from {{ ref('voc_service_station_emissions') }}),

reagent_ratios as (select * from {{ ref('voc_reagent_use') }} where ratio_percent is not null),

chlorinated as (select * from {{ ref('voc_cleaner_chlorinated_emissions') }})

{{ missing_parts('101', {
    'voc_chemicals_plan_emissions': source('inputs', 'voc_chemicals_plan_emissions'),
    'voc_chemicals_notified_releases': source('inputs', 'voc_chemicals_notified_releases'),
}) }}
union all
{{ missing_parts('102', {
    'voc_bread_production': source('inputs', 'voc_bread_production'),
    'voc_liquor_production': source('inputs', 'voc_liquor_production'),
}) }}
union all
{{ missing_parts('201', {
    'voc_refinery_depot_vapour': source('inputs', 'voc_refinery_depot_vapour'),
    'voc_gas_works_vapour': source('inputs', 'voc_gas_works_vapour'),
    'gasoline_sales, voc_monthly_temperatures or voc_gasoline_monthly_shares, else voc_quoted_station_losses':
        'stations',
}) }}
union all
{{ missing_parts('331', {
    'voc_cleaner_chlorinated_use': 'chlorinated',
    'voc_cleaner_use': source('inputs', 'voc_cleaner_use'),
}) }}
union all
{{ missing_parts('341', {
    'voc_reagent_statistics': source('inputs', 'voc_reagent_statistics'),
    'voc_reagent_handling, else voc_reagent_ratios': 'reagent_ratios',
}) }}
