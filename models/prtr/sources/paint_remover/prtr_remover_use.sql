-- The use is the domestic demand, which has no demand fields.
-- prtr-fy2006, table 1-99.
with demand as (select * from {{ source('inputs', 'prtr_remover_demand') }})

select
    scenario, fiscal_year, 'paint_remover' as source_code, 'remover' as product, 'all' as field_code, substance_code,
    demand_t as use_t
from demand
