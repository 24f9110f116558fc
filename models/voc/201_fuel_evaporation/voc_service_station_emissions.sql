-- A prefecture's delivery and refuelling losses: the sum of its months. In a year that lacks their inputs, the quoted
-- losses, less what recovery at the pump keeps back. voc-fy2017, tables 201-13 and 201-17.
with months as (select * from {{ ref('voc_station_losses_by_month') }}),

quoted_losses as (select * from {{ source('inputs', 'voc_quoted_station_losses') }}),

recovery as (select * from {{ source('inputs', 'voc_refuelling_recovery') }}),

industries as (
    select * from {{ source('inputs', 'voc_fuel_facility_industries') }} where facility = 'service_stations'
),

computed as (
    select
        scenario, fiscal_year, prefecture_code, 'formula' as basis, data_year, is_approximate,
        {{ strict_sum('delivery_t') }} as delivery_t,
        {{ strict_sum('refuelling_t') }} as refuelling_t
    from months
    group by scenario, fiscal_year, prefecture_code, data_year, is_approximate
),

quoted as (
    select
        scenario, fiscal_year, prefecture_code, 'quoted' as basis, quoted_losses.data_year,
        quoted_losses.data_year <> fiscal_year as is_approximate,
        delivery_t,
        refuelling_t * (1 - coalesce(coverage_percent / 100 * efficiency_percent / 100, 0)) as refuelling_t
    from quoted_losses
    left join recovery using (scenario, fiscal_year, prefecture_code)
),

losses as (
    {{ first_else('computed', 'quoted') }}
)

select
    scenario, fiscal_year, prefecture_code, '201' as source_code, 'service_stations' as facility, industry_code,
    delivery_t, refuelling_t,
    delivery_t + refuelling_t as emission_t,
    losses.basis, losses.data_year, is_approximate
from losses
left join industries using (scenario, fiscal_year)
