-- The country's emission = what an association reports / its capture rate, the part of the country that it covers.
-- voc-fy2017, tables 101-3 to 101-12.
with reported as (select * from {{ source('inputs', 'voc_chemicals_plan_emissions') }}),

rates as (select * from {{ source('inputs', 'voc_chemicals_capture_rates') }})

select
    scenario, fiscal_year, association_code, substance_code, reported_t, capture_percent,
    {{ divided('reported_t', 'capture_percent / 100') }} as emission_t,
    reported.data_year
from reported
left join rates using (scenario, fiscal_year, association_code)
