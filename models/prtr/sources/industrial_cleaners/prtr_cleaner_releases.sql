-- A = the sum over demand fields of prtr_cleaner_use x the substance's release rate x the industry's share by
-- prtr_cleaner_weights. The shared steps do the multiplying. prtr-fy2006, tables 1-66 to 1-70.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'industrial_cleaners'
