-- What the natural gas association reports for glycol regenerators and venting during works, with its capture rate.
-- voc-fy2017, table 104-2.
with reported as (select * from {{ source('inputs', 'voc_natural_gas_plan_emissions') }})

select
    scenario, fiscal_year, '104' as source_code, null::text as association_code, null::text as substance_code,
    reported_t, capture_percent
from reported
