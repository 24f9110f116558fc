-- Emission = use x the year's one emission factor.
-- voc-fy2017, tables 341-4 and 341-5.
with reagents as (select * from {{ ref('voc_reagent_use') }}),

factors as (select * from {{ source('inputs', 'voc_reagent_factors') }})

select
    scenario, fiscal_year, '341' as source_code, null::text as industry_code, substance_code,
    use_t * emission_percent / 100 as emission_t,
    'activity_x_factor' as method,
    reagents.data_year as oldest_data_year, reagents.data_year as newest_data_year
from reagents
left join factors using (scenario, fiscal_year)
