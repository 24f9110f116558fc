-- Release = cleaner used in a demand field x the substance's release rate x the industry's share of the field.
-- prtr-fy2006, tables 1-59 and 1-65 to 1-70.
with uses as (
    {{ with_release_fraction('industrial_cleaners', ref('prtr_cleaner_use')) }}
),

shares as (select * from {{ ref('prtr_cleaner_shares') }})

select
    uses.scenario, uses.fiscal_year, source_code, uses.product, uses.field_code, industry_code, uses.substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    {{ times('use_t', 'release_fraction * share_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, oldest_data_year, newest_data_year
from uses
left join shares
    on
        uses.scenario = shares.scenario and uses.fiscal_year = shares.fiscal_year
        and uses.product = shares.product and uses.field_code = shares.field_code
        and (shares.substance_code is null or uses.substance_code = shares.substance_code)
