-- Release = solvent used in a type of ink x the type's release rate x the industry's share of the type.
-- prtr-fy2006, tables 1-46 to 1-49.
with uses as (
    {{ with_release_fraction('printing_ink', ref('prtr_ink_use')) }}
),

ink_rates as (select * from {{ ref('prtr_ink_fractions') }}),

shares as (select * from {{ ref('prtr_ink_shares') }})

select
    scenario, fiscal_year, source_code, ink_type, industry_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'coalesce(ink_release_fraction, release_fraction) * share_fraction * 1000') }}
        as all_businesses_kg,
    'activity_x_factor' as method, oldest_data_year, newest_data_year
from uses
left join ink_rates using (scenario, fiscal_year, ink_type)
left join shares using (scenario, fiscal_year, ink_type)
