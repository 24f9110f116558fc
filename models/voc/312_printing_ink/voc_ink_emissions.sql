-- The emission from printing ink by industry and substance: the sum over its demand fields.
-- voc-fy2017, tables 312-19 and 312-22.
with emissions as (select * from {{ ref('voc_field_industry_emissions') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis,
    {{ strict_sum('emission_t') }} as emission_t
from emissions
where source_code = '312'
group by scenario, fiscal_year, source_code, industry_code, substance_code, basis
