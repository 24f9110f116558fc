-- The printing industry's use of VOC x the share of fountain solution x the emission factor.
-- voc-fy2017, tables 424-1 and 424-2.
with used as (select * from {{ source('inputs', 'voc_printing_industry_use') }}),

shares as (select * from {{ source('inputs', 'voc_fountain_solution_share') }}),

factor as (select * from {{ source('inputs', 'voc_fountain_solution_emission_factor') }})

select
    scenario, fiscal_year, '424' as source_code, null::text as industry_code, null::text as substance_code,
    use_t * share_percent / 100 * emission_percent / 100 as emission_t,
    'activity_x_factor' as method,
    used.data_year as oldest_data_year, used.data_year as newest_data_year
from used
left join shares using (scenario, fiscal_year)
left join factor using (scenario, fiscal_year)
