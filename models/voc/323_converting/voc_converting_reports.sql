-- What the dyeing association reports, with its capture rate of that year.
-- voc-fy2017, table 323-2.
with reported as (select * from {{ source('inputs', 'voc_converting_plan_emissions') }}),

rates as (select * from {{ source('inputs', 'voc_converting_capture_rates') }})

select
    scenario, fiscal_year, '323' as source_code, null::text as association_code, reported.substance_code,
    reported.reported_t, rates.capture_percent
from reported
left join rates using (scenario, fiscal_year)
