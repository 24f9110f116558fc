-- The national below-threshold release, by estimation method, source, industry and substance: what the sources give,
-- and the quoted release of every other substance. prtr-fy2004, table 5; prtr-fy2006, tables 1-130 to 1-134.
with by_source as (select * from {{ ref('prtr_below_threshold_by_source') }}),

quoted as (select * from {{ ref('prtr_quoted_releases_by_method') }}),

listed as (select * from {{ source('inputs', 'prtr_source_substances') }}),

-- A quoted release covers all sources and cannot be split by source, so it gives way for the whole substance.
replaced as (
    select distinct scenario, fiscal_year, substance_code
    from listed
    inner join by_source using (scenario, fiscal_year, source_code, substance_code)
)

select
    scenario, fiscal_year, 'by_source' as estimation_method, source_code, industry_code, substance_code,
    all_businesses_kg, small_business_kg, small_handling_kg, release_kg,
    'formula' as basis
from by_source
union all
select
    scenario, fiscal_year, estimation_method, 'unallocated' as source_code, industry_code, substance_code,
    null as all_businesses_kg,
    null as small_business_kg,
    null as small_handling_kg,
    release_kg,
    'quoted' as basis
from quoted
left join replaced using (scenario, fiscal_year, substance_code)
where replaced.substance_code is null
