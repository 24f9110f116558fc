-- A demand field is split by the paint that its industries buy; one without purchases goes to its sole industry.
-- prtr-fy2006, tables 1-15 and 1-16.
with purchases as (select * from {{ source('inputs', 'prtr_paint_purchases') }}),

sole_industries as (select * from {{ source('inputs', 'prtr_paint_sole_industries') }})

select
    scenario, fiscal_year, 'paint' as source_code, 'paint' as product, field_code, null::text as substance_code,
    coalesce(purchases.industry_code, sole_industries.industry_code) as industry_code,
    coalesce(purchases_million_yen, 1) as weight
from purchases
full join sole_industries using (scenario, fiscal_year, field_code)
