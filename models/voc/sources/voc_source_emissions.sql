-- All sources by industry and substance, before mixtures are decomposed and before any controls: the sum over methods.
with emissions as (select * from {{ ref('voc_united_emissions') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('emission_t') }} as emission_t,
    basis, industry_basis
from emissions
group by scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis
