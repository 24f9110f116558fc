-- Emission = what the natural gas association reports for crude oil tanks and loading / its capture rate.
-- voc-fy2017, tables 104-2 and 203-2.
with reported as (select * from {{ source('inputs', 'voc_crude_oil_plan_emissions') }})

select
    scenario, fiscal_year, '203' as source_code, null::text as industry_code, null::text as substance_code, reported_t,
    {{ divided('reported_t', 'capture_percent / 100') }} as emission_t,
    case when capture_percent = 100 then 'reported' else 'reported_scaled' end as method,
    data_year as oldest_data_year, data_year as newest_data_year
from reported
