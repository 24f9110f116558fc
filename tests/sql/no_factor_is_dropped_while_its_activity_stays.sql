-- A left join shows most missing factors as a null. These are the ones that it cannot show.
{{ config(meta={'likely_input': 'that dataset has lost the row under `lacks`. To say that there is none, load 0.'}) }}

with adhesives as (
    select * from {{ source('inputs', 'prtr_adhesive_shipments') }}
    where shipments_t > 0 and {{ is_estimated_by_source() }}
),

paint_years as ({{ years_with(ref('prtr_paint_use')) }}),

quoted_fields as (
    select distinct scenario, fiscal_year, field_code from {{ source('inputs', 'prtr_paint_quoted_use') }}
),

paint as (
    select *
    from {{ source('inputs', 'prtr_paint_shipments') }}
    inner join paint_years using (scenario, fiscal_year)
    left join quoted_fields using (scenario, fiscal_year, field_code)
    where shipments_t > 0 and quoted_fields.field_code is null and {{ is_estimated_by_source() }}
),

fuels as (
    select scenario, fiscal_year, grade as fuel from {{ ref('prtr_fuel_grade_sales') }}
    where sales_kl > 0 and {{ is_estimated_by_source() }}
),

residents as (select * from {{ source('inputs', 'sewered_population') }} where population_persons > 0),

storm_water as (select * from {{ source('inputs', 'sewage_storm_water') }} where volume_m3 > 0),

steel as (select * from {{ source('inputs', 'voc_marking_steel_emissions') }} where emission_t > 0)

{{ dropped_factors(
    'prtr_adhesive_contents', source('inputs', 'prtr_adhesive_contents'), ['field_code', 'adhesive_type'],
    'adhesives', ['field_code', 'adhesive_type']
) }}
union all
{{ dropped_factors(
    'prtr_paint_compositions', source('inputs', 'prtr_paint_compositions'),
    ['field_code', 'paint_type', 'substance_code'], 'paint', ['field_code', 'paint_type']
) }}
union all
{{ dropped_factors(
    'prtr_fuel_vapour_factors or prtr_fuel_contents', ref('prtr_fuel_factors'), ['fuel', 'substance_code', 'operation'],
    'fuels', ['fuel']
) }}
union all
{{ dropped_factors(
    'sewage_household_concentrations', source('inputs', 'sewage_household_concentrations'), ['substance_code'],
    'residents'
) }}
union all
{{ dropped_factors(
    'sewage_runoff_studies', source('inputs', 'sewage_runoff_studies'), ['substance_code'], 'storm_water'
) }}
union all
{{ dropped_factors('voc_marking_shares', source('inputs', 'voc_marking_shares'), ['substance_code'], 'steel') }}
