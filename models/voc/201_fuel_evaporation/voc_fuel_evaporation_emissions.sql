-- Each facility's vapour x each substance's share of gasoline vapour, unless the facility names its own substances.
-- voc-fy2017, tables 201-6 and 201-18.
with facilities as (select * from {{ ref('voc_fuel_facility_emissions') }}),

shares as (select * from {{ ref('voc_gasoline_vapour_shares') }})

select
    scenario, fiscal_year, '201' as source_code, facility, industry_code, shares.substance_code,
    {{ times('emission_t', 'share_fraction') }} as emission_t,
    method,
    data_year as oldest_data_year, data_year as newest_data_year
from facilities
left join shares using (scenario, fiscal_year)
where facilities.substance_code is null
union all
select
    scenario, fiscal_year, '201' as source_code, facility, industry_code, substance_code, emission_t, method,
    data_year as oldest_data_year, data_year as newest_data_year
from facilities
where substance_code is not null
