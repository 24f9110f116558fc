-- The emission from adhesives by industry and substance: the sum over its demand fields.
-- voc-fy2017, tables 313-14 and 313-17.
with emissions as (select * from {{ ref('voc_field_industry_emissions') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis,
    {{ strict_sum('emission_t') }} as emission_t
from emissions
where source_code = '313'
group by scenario, fiscal_year, source_code, industry_code, substance_code, basis
