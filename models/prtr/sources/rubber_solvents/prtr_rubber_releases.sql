-- Release = national use for a rubber product x the substance's surveyed release rate, all of it in one industry.
-- prtr-fy2006, tables 1-89 to 1-91.
with uses as (
    {{ with_release_fraction('rubber_solvents', ref('prtr_rubber_use')) }}
),

industries as (select * from {{ source('inputs', 'prtr_single_industry_sources') }})

select
    scenario, fiscal_year, source_code, rubber_product, industry_code, substance_code,
    {{ times('use_t', 'release_fraction * 1000') }} as all_businesses_kg,
    'activity_x_factor' as method, oldest_data_year, newest_data_year
from uses
left join industries using (scenario, fiscal_year, source_code)
