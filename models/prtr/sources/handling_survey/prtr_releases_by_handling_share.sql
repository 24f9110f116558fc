-- An industry's total release = the national release x its share of what the surveyed sites handle for that use.
-- prtr-fy2006, tables 1-106, 1-107, 1-111, 1-112, 1-116 and 1-117.
with releases as (select * from {{ ref('prtr_national_releases') }}),

surveyed as (select * from {{ source('inputs', 'prtr_surveyed_handling') }}),

shares as (
    select
        scenario, fiscal_year, source_code, industry_code,
        handled_kg / nullif(sum(handled_kg) over (partition by scenario, fiscal_year, source_code), 0) as share_fraction
    from surveyed
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, share_fraction,
    case when all_businesses_kg = 0 then 0 else all_businesses_kg * share_fraction end as all_businesses_kg
from releases
left join shares using (scenario, fiscal_year, source_code)
-- A release without industries must stay, as a null that the conservation test names.
where industry_code is not null or all_businesses_kg is distinct from 0
