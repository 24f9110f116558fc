-- The national emission of each source and industry: the sum over substances.
-- voc-fy2017, tables 7-6 and 7-13.
with emissions as (select * from {{ ref('voc_controlled_emissions') }})

select
    scenario, fiscal_year, source_code, industry_code,
    sum(emission_t) as emission_t,
    sum(before_controls_t) as before_controls_t,
    {{ combined_basis('industry_basis') }} as basis
from emissions
group by scenario, fiscal_year, source_code, industry_code
