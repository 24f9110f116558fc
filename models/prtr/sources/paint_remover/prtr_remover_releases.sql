-- A = prtr_remover_use x the release rate x prtr_remover_shares.
-- The shared steps do the multiplying. prtr-fy2006, tables 1-102 and 1-103.
with releases as (select * from {{ ref('prtr_industry_releases') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'paint_remover'
