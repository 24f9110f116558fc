-- Use is the fluorine in all compounds shipped.
-- prtr-fy2006, table 1-110.
with compounds as (select * from {{ ref('prtr_fluorine_by_compound') }})

select
    scenario, fiscal_year, 'surface_treatment' as source_code, 'all' as product, 'all' as field_code, substance_code,
    {{ strict_sum('use_t') }} as use_t
from compounds
group by scenario, fiscal_year, substance_code
