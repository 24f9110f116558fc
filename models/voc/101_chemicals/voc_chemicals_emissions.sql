-- The emission is the sum of the associations' scaled reports, plus what cellophane makers notify, unscaled.
-- voc-fy2017, tables 101-13 and 101-14.
with scaled as (select * from {{ ref('voc_chemicals_reports') }}),

notified as (select * from {{ source('inputs', 'voc_chemicals_notified_releases') }})

select
    scenario, fiscal_year, '101' as source_code, null::text as industry_code, substance_code,
    {{ strict_sum('emission_t') }} as emission_t,
    'reported_scaled' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from scaled
group by scenario, fiscal_year, substance_code, data_year
union all
select
    scenario, fiscal_year, '101' as source_code, industry_code, substance_code,
    release_t as emission_t,
    'reported' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from notified
