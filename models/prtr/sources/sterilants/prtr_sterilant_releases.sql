-- Release = use in the PRTR industries x the mean release rate x the industry's share of the amount handled.
-- prtr-fy2006, tables 1-106 and 1-107.
with uses as (
    {{ with_release_fraction('sterilants', ref('prtr_sterilant_use')) }}
),

shares as (select * from {{ ref('prtr_handling_shares') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'release_fraction * share_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, data_year as oldest_data_year, data_year as newest_data_year
from uses
left join shares using (scenario, fiscal_year, source_code)
