-- The use of each substance x one emission factor.
-- voc-fy2017, tables 335-2 and 335-3.
with used as (select * from {{ source('inputs', 'voc_surface_treatment_use') }}),

factors as (select * from {{ source('inputs', 'voc_surface_treatment_emission_factor') }})

select
    scenario, fiscal_year, '335' as source_code, null::text as industry_code, substance_code,
    use_t * factor_percent / 100 as emission_t,
    'activity_x_factor' as method,
    used.data_year as oldest_data_year, used.data_year as newest_data_year
from used
left join factors using (scenario, fiscal_year)
