-- The emission is the sum of the associations' scaled reports, plus what cellophane makers notify, unscaled.
-- voc-fy2017, tables 101-13 and 101-14.
with scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '101'),

notified as (select * from {{ source('inputs', 'voc_chemicals_notified_releases') }})

select
    scenario, fiscal_year, source_code, null::text as industry_code, substance_code,
    {{ strict_sum('emission_t') }} as emission_t,
    'formula' as basis
from scaled
group by scenario, fiscal_year, source_code, substance_code
union all
select
    scenario, fiscal_year, '101' as source_code, industry_code, substance_code,
    release_t as emission_t,
    'formula' as basis
from notified
