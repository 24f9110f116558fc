-- The emission is the sum of the quoted industries, unless a total is quoted too: then they are shares of it, as
-- for any other source. voc-fy2017, table 422-2.
with industries as (select * from {{ source('inputs', 'voc_quoted_industry_emissions') }}),

totals as (select * from {{ source('inputs', 'voc_quoted_emissions') }})

select scenario, fiscal_year, source_code, industry_code, null::text as substance_code, emission_t, 'quoted' as basis
from industries
where
    source_code = '422'
    and not exists (
        select from totals
        where
            (totals.scenario, totals.fiscal_year, totals.source_code)
            = (industries.scenario, industries.fiscal_year, industries.source_code)
    )
