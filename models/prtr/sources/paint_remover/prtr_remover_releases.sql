-- Release = domestic demand as paint remover x the release rate x the industry's share of all paint.
-- prtr-fy2006, tables 1-99, 1-102 and 1-103.
with demand as (
    {{ with_release_fraction('paint_remover', source('inputs', 'prtr_remover_demand')) }}
),

shares as (select * from {{ ref('prtr_remover_shares') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ times('demand_t', 'share_fraction') }} as use_t,
    {{ times('demand_t', 'release_fraction * share_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, data_year as oldest_data_year, data_year as newest_data_year
from demand
left join shares using (scenario, fiscal_year)
