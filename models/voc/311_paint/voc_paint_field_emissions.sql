-- A demand field's emission is the one that the paint makers' association estimates, unscaled.
-- voc-fy2017, table 311-4.
with surveyed as (select * from {{ source('inputs', 'voc_paint_surveyed_emissions') }})

select scenario, fiscal_year, '311' as source_code, demand_field, substance_code, emission_t, 'formula' as basis
from surveyed
