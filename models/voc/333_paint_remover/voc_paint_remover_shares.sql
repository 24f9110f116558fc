-- Each industry's share of paint remover is its share of that year's emission from paint.
-- voc-fy2017, table 333-2.
with emissions as (select * from {{ ref('voc_primary_emissions') }}),

followed as (select * from {{ source('inputs', 'voc_paint_remover_followed_sources') }}),

weights as (
    select scenario, fiscal_year, industry_code, {{ strict_sum('emission_t') }} as weight_t
    from emissions
    inner join followed using (scenario, fiscal_year, source_code)
    group by scenario, fiscal_year, industry_code
)

select scenario, fiscal_year, industry_code, {{ share_of('weight_t') }} as share_fraction
from weights
