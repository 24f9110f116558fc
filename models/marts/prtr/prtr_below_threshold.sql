-- The national below-threshold release, by estimation method, source, industry and substance.
-- prtr-fy2004, table 5.
with quoted as (select * from {{ ref('prtr_quoted_releases_by_method') }})

select
    scenario, fiscal_year, estimation_method, 'unallocated' as source_code, industry_code, substance_code,
    null::double precision as all_businesses_kg,
    null::double precision as small_business_kg,
    null::double precision as small_handling_kg,
    release_kg,
    'quoted' as basis
from quoted
