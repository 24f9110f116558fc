-- Emission = the dimethylformamide that plastics makers notify, unscaled; in a year without that, what the plastics
-- federation reports / its capture rate. voc-fy2017, table 325-1.
with notified as (
    select scenario, fiscal_year, release_t as emission_t, 'reported' as method, data_year
    from {{ source('inputs', 'voc_leather_notified_releases') }}
),

scaled as (
    select
        scenario, fiscal_year,
        {{ divided('reported_t', 'capture_percent / 100') }} as emission_t,
        'reported_scaled' as method,
        data_year
    from {{ source('inputs', 'voc_leather_plan_emissions') }}
),

emissions as (
    {{ first_else('notified', 'scaled') }}
)

select
    scenario, fiscal_year, '325' as source_code, null::text as industry_code, null::text as substance_code,
    emission_t, method,
    data_year as oldest_data_year, data_year as newest_data_year
from emissions
