-- Release = fluorine in a compound shipped x the mean release rate x the industry's share of the amount handled.
-- prtr-fy2006, tables 1-110 to 1-112.
with compounds as (
    {{ with_release_fraction('surface_treatment', ref('prtr_fluorine_by_compound')) }}
),

shares as (select * from {{ ref('prtr_handling_shares') }})

select
    scenario, fiscal_year, source_code, compound, industry_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'release_fraction * share_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, data_year as oldest_data_year, data_year as newest_data_year
from compounds
left join shares using (scenario, fiscal_year, source_code)
