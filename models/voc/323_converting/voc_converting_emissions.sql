-- A substance's emission = what the dyeing association reports / its capture rate of that year.
-- voc-fy2017, tables 323-2 and 323-3.
with reported as (select * from {{ source('inputs', 'voc_converting_plan_emissions') }}),

rates as (select * from {{ source('inputs', 'voc_converting_capture_rates') }})

select
    scenario, fiscal_year, '323' as source_code, null::text as industry_code, substance_code,
    {{ divided('reported_t', 'capture_percent / 100') }} as emission_t,
    'reported_scaled' as method,
    reported.data_year as oldest_data_year, reported.data_year as newest_data_year
from reported
left join rates using (scenario, fiscal_year)
