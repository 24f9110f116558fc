-- The emission that the statistic covers = dichloromethane used x emission factor, with its capture rate.
-- voc-fy2017, table 421-1.
with uses as (select * from {{ source('inputs', 'voc_blowing_agent_use') }}),

factors as (select * from {{ source('inputs', 'voc_blowing_agent_factors') }})

select
    scenario, fiscal_year, '421' as source_code, null::text as association_code, null::text as substance_code,
    uses.use_t * factors.emission_percent / 100 as reported_t,
    factors.capture_percent
from uses
left join factors using (scenario, fiscal_year)
