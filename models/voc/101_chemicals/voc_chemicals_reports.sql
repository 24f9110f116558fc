-- What each association of chemical makers reports, with its capture rate of that year.
-- voc-fy2017, tables 101-3, 101-5, 101-7, 101-9 and 101-11.
with reported as (select * from {{ source('inputs', 'voc_chemicals_plan_emissions') }}),

rates as (select * from {{ source('inputs', 'voc_chemicals_capture_rates') }})

select
    scenario, fiscal_year, '101' as source_code, association_code, reported.substance_code,
    reported.reported_t, rates.capture_percent
from reported
left join rates using (scenario, fiscal_year, association_code)
