-- A = prtr_ink_use x the ink type's release rate x the industry's share by prtr_ink_weights.
-- The shared steps do the multiplying. prtr-fy2006, tables 1-46 to 1-49.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'printing_ink'
