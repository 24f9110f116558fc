-- A = prtr_sterilant_use x the mean release rate x the industry's share by prtr_handling_weights.
-- The shared steps do the multiplying. prtr-fy2006, tables 1-106 and 1-107.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'sterilants'
