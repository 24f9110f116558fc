-- The country's emission = what the rubber association reports for all substances together / its capture rate.
-- voc-fy2017, table 322-2.
with reported as (select * from {{ source('inputs', 'voc_rubber_plan_emissions') }})

select scenario, fiscal_year, {{ divided('reported_t', 'capture_percent / 100') }} as emission_t, data_year
from reported
