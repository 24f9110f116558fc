-- Cutback asphalt used x its emission factor. Thousands of tonnes x kg a tonne are tonnes.
-- voc-fy2017, tables 326-3 and 326-4.
with cutback as (select * from {{ ref('voc_asphalt_cutback_consumption') }}),

factors as (select * from {{ source('inputs', 'voc_asphalt_emission_factor') }})

select
    scenario, fiscal_year, '326' as source_code, null::text as industry_code, null::text as substance_code,
    cutback_thousand_t * factor_kg_per_t as emission_t,
    'activity_x_factor' as method,
    cutback.data_year as oldest_data_year, cutback.data_year as newest_data_year
from cutback
left join factors using (scenario, fiscal_year)
