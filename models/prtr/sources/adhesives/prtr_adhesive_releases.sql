-- A = prtr_adhesive_use x the release rate, and prtr_tape_solvents, each x the industry's share by
-- prtr_adhesive_weights. The shared steps do the multiplying. prtr-fy2006, tables 1-34 to 1-36.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'adhesives'
