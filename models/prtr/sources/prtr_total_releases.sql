-- A, the release of all businesses, whether they report or not = the sum over a source's demand fields and products.
-- prtr-fy2006, tables 1-118 and 1-119.
with parts as (select * from {{ ref('prtr_united_releases') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('all_businesses_kg') }} as all_businesses_kg
from parts
-- A zero that was reported or printed is a figure. A field that uses nothing gives its industries no row.
where all_businesses_kg is distinct from 0 or (method in ('reported', 'quoted') and industry_code is not null)
group by scenario, fiscal_year, source_code, industry_code, substance_code
