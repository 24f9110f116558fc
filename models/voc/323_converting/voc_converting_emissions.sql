-- A substance's emission is the association's report, scaled by its capture rate, in the years that have a report.
-- voc-fy2017, table 323-3.
with scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '323')

select scenario, fiscal_year, source_code, null::text as industry_code, substance_code, emission_t, 'formula' as basis
from scaled
