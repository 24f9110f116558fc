-- Sterilants, surface treatment and reagents are split by what the surveyed sites of each industry handle for that use.
-- prtr-fy2006, tables 1-106, 1-107, 1-111, 1-112, 1-116 and 1-117.
with surveyed as (select * from {{ source('inputs', 'prtr_surveyed_handling') }})

select
    scenario, fiscal_year, source_code, 'all' as product, 'all' as field_code, null::text as substance_code,
    industry_code,
    handled_kg as weight
from surveyed
