-- The unreported release: the gross release less what the plants report themselves, and never below zero.
-- prtr-fy2008-sewage, table 22-21.
with gross as (select * from {{ ref('sewage_gross_releases') }}),

deductions as (select * from {{ ref('sewage_deductions') }})

select
    scenario, fiscal_year, prefecture_code, substance_code, medium, gross_kg,
    greatest(gross_kg - coalesce(reported_kg, 0), 0) as release_kg,
    basis
from gross
left join deductions using (scenario, fiscal_year, prefecture_code, substance_code, medium)
