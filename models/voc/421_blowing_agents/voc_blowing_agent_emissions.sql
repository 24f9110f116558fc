-- The emission is the emitted part of the use, scaled by its capture rate.
-- voc-fy2017, table 421-2.
with scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '421')

select scenario, fiscal_year, source_code, null::text as industry_code, substance_code, emission_t, 'formula' as basis
from scaled
