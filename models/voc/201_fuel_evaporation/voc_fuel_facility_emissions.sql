-- Vapour by kind of facility: refineries and depots as reported, gas works as reported over the capture rate, and the
-- service stations of all prefectures. Only gas works name their substances. voc-fy2017, tables 201-5, 201-7, 201-18.
with refineries as (select * from {{ source('inputs', 'voc_refinery_depot_vapour') }}),

gas_works as (select * from {{ source('inputs', 'voc_gas_works_vapour') }}),

capture as (select * from {{ source('inputs', 'voc_gas_works_capture') }}),

stations as (select * from {{ ref('voc_service_station_emissions') }}),

industries as (select * from {{ source('inputs', 'voc_fuel_facility_industries') }}),

facilities as (
    select
        scenario, fiscal_year, 'refineries_depots' as facility, null::text as substance_code, 'reported' as method,
        data_year, reported_t as emission_t
    from refineries
    union all
    select
        scenario, fiscal_year, 'gas_works' as facility, substance_code, 'reported_scaled' as method,
        gas_works.data_year,
        {{ divided('reported_t', 'capture_percent / 100') }} as emission_t
    from gas_works
    left join capture using (scenario, fiscal_year)
    union all
    select
        scenario, fiscal_year, facility, null as substance_code,
        case when basis = 'quoted' then 'quoted' else 'activity_x_factor' end as method,
        data_year,
        {{ strict_sum('emission_t') }} as emission_t
    from stations
    group by scenario, fiscal_year, facility, basis, data_year
)

select scenario, fiscal_year, facility, industry_code, substance_code, method, facilities.data_year, emission_t
from facilities
left join industries using (scenario, fiscal_year, facility)
