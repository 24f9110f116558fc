-- A of an industry = the sum of its parts of the source's demand fields. Where a year has no inputs for a substance,
-- the printed result stands in. prtr-fy2006, tables 1-17, 1-34, 1-48, 1-67, 1-68 and 1-102, and those of FY2005.
with parts as (select * from {{ ref('prtr_field_industry_releases') }}),

fields as (select * from {{ ref('prtr_field_releases') }}),

quoted as (select * from {{ source('inputs', 'prtr_quoted_industry_releases') }}),

computed as (select distinct scenario, fiscal_year, source_code, substance_code from fields)

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('release_t') }} * 1000 as all_businesses_kg
from parts
group by scenario, fiscal_year, source_code, industry_code, substance_code
union all
select scenario, fiscal_year, source_code, industry_code, substance_code, release_t * 1000 as all_businesses_kg
from quoted
left join computed using (scenario, fiscal_year, source_code, substance_code)
where computed.substance_code is null
