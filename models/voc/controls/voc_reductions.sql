-- The control in force for each prefecture, source and industry: one that names the industry, else one that names none.
{{ config(tags=['inventory']) }}

with controls as (select * from {{ source('inputs', 'voc_controls') }}),

emissions as (select * from {{ ref('voc_source_emissions') }}),

emitting as (select distinct scenario, fiscal_year, source_code, industry_code from emissions)

select distinct on (scenario, fiscal_year, prefecture_code, source_code, emitting.industry_code)
    scenario, fiscal_year, prefecture_code, source_code, emitting.industry_code,
    reduction_percent / 100 as reduction_fraction
from controls
inner join emitting using (scenario, fiscal_year, source_code)
where controls.industry_code is null or controls.industry_code = emitting.industry_code
order by scenario, fiscal_year, prefecture_code, source_code, emitting.industry_code, controls.industry_code is null
