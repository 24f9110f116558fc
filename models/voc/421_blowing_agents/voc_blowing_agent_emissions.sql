-- Emission = dichloromethane used x the emission factor / the capture rate of that statistic.
-- voc-fy2017, tables 421-1 and 421-2.
with uses as (select * from {{ source('inputs', 'voc_blowing_agent_use') }}),

factors as (select * from {{ source('inputs', 'voc_blowing_agent_factors') }})

select
    scenario, fiscal_year, '421' as source_code, null::text as industry_code, null::text as substance_code,
    {{ divided('use_t * emission_percent / 100', 'capture_percent / 100') }} as emission_t,
    'activity_x_factor' as method,
    uses.data_year as oldest_data_year, uses.data_year as newest_data_year
from uses
left join factors using (scenario, fiscal_year)
