-- A = prtr_rubber_use x the substance's surveyed release rate x the industry's share by prtr_rubber_weights.
-- The shared steps do the multiplying. prtr-fy2006, tables 1-89 to 1-91.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'rubber_solvents'
