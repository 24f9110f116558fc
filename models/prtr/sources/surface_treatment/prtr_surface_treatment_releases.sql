-- Total release = fluorine shipped x the mean release rate x the industry's share of the amounts handled.
-- prtr-fy2006, tables 1-111 and 1-112.
with releases as (select * from {{ ref('prtr_releases_by_handling_share') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg
from releases
where source_code = 'surface_treatment'
