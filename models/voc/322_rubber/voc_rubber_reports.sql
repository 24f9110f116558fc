-- What the rubber association reports for all substances together, with its capture rate.
-- voc-fy2017, table 322-2.
with reported as (select * from {{ source('inputs', 'voc_rubber_plan_emissions') }})

select
    scenario, fiscal_year, '322' as source_code, null::text as association_code, null::text as substance_code,
    reported_t, capture_percent
from reported
