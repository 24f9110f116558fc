-- National use = surveyed use / the survey's coverage x the product's growth since the survey.
-- prtr-fy2006, tables 1-86 and 1-88.
with surveyed as (select * from {{ source('inputs', 'prtr_rubber_surveyed_use') }}),

coverage as (select * from {{ source('inputs', 'prtr_rubber_survey_coverage') }}),

growth as (select * from {{ ref('prtr_rubber_growth') }})

select
    scenario, fiscal_year, rubber_product, substance_code,
    {{ times('use_kg', 'growth_ratio / nullif(coverage_percent / 100, 0) / 1000') }} as use_t,
    least(surveyed.data_year, growth.oldest_data_year) as oldest_data_year,
    greatest(surveyed.data_year, growth.newest_data_year) as newest_data_year
from surveyed
left join coverage using (scenario, fiscal_year)
left join growth using (scenario, fiscal_year, rubber_product)
