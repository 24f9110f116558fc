-- Use is the domestic demand as reagents, unscaled.
-- prtr-fy2006, table 1-115.
with demand as (select * from {{ source('inputs', 'prtr_reagent_demand') }})

select
    scenario, fiscal_year, 'reagents' as source_code, 'all' as product, 'all' as field_code, substance_code,
    demand_t as use_t
from demand
