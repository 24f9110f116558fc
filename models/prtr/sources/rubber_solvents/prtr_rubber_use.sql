-- National use = surveyed use / the survey's coverage x the product's growth since the survey.
-- prtr-fy2006, tables 1-86 and 1-88.
with surveyed as (select * from {{ source('inputs', 'prtr_rubber_surveyed_use') }}),

coverage as (select * from {{ source('inputs', 'prtr_rubber_survey_coverage') }}),

growth as (select * from {{ ref('prtr_rubber_growth') }})

select
    scenario, fiscal_year, 'rubber_solvents' as source_code, 'all' as product, rubber_product as field_code,
    substance_code,
    case when use_kg = 0 then 0 else use_kg / nullif(coverage_percent / 100, 0) * growth_ratio / 1000 end as use_t
from surveyed
left join coverage using (scenario, fiscal_year)
left join growth using (scenario, fiscal_year, rubber_product)
