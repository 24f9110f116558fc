-- The emission is this source's regression on the plastics industry's releases, in the years that have them.
-- voc-fy2017, figure 324-1.
with regressed as (select * from {{ ref('voc_regression_emissions') }} where source_code = '324')

select
    scenario, fiscal_year, source_code, null::text as industry_code, null::text as substance_code, emission_t,
    'formula' as basis
from regressed
