-- The emission is the dimethylformamide that plastics makers notify, unscaled; in a year without that, the
-- federation's scaled report. voc-fy2017, table 325-1.
with notified as (select * from {{ source('inputs', 'voc_leather_notified_releases') }}),

scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '325'),

emissions as (
    select scenario, fiscal_year, release_t as emission_t from notified
    union all
    select scenario, fiscal_year, emission_t from scaled
)

select
    scenario, fiscal_year, '325' as source_code, null::text as industry_code, null::text as substance_code, emission_t,
    'formula' as basis
from emissions
