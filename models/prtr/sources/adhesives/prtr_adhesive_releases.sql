-- Release = solvent used in a demand field x the release rate x the industry's share of the field.
-- prtr-fy2006, tables 1-29 and 1-36.
with uses as (
    {{ with_release_fraction('adhesives', ref('prtr_adhesive_use')) }}
),

shares as (select * from {{ ref('prtr_adhesive_shares') }})

select
    scenario, fiscal_year, source_code, field_code, industry_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'release_fraction * share_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, oldest_data_year, newest_data_year
from uses
left join shares using (scenario, fiscal_year, field_code)
