-- Release = solvent used in a demand field x the field's release rate x the industry's share of the field.
-- prtr-fy2006, tables 1-14 to 1-18.
with uses as (
    {{ with_release_fraction('paint', ref('prtr_paint_use')) }}
),

field_rates as (select * from {{ source('inputs', 'prtr_paint_release_rates') }}),

shares as (select * from {{ ref('prtr_paint_shares') }})

select
    scenario, fiscal_year, source_code, field_code, industry_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'coalesce(release_percent / 100, release_fraction) * share_fraction * 1000') }}
        as all_businesses_kg,
    method, oldest_data_year, newest_data_year
from uses
left join field_rates using (scenario, fiscal_year, field_code)
left join shares using (scenario, fiscal_year, field_code)
