-- An industry's thinner is the sum over the sources that it follows, filed under the substances of the source.
-- voc-fy2017, table 334-6.
with thinner as (select * from {{ ref('voc_thinner_by_origin') }}),

substances as (select * from {{ ref('voc_substance_shares') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('emission_t * share_fraction') }} as emission_t,
    'follows_other_sources' as method,
    {{ combined_data_years() }}
from thinner
left join substances using (scenario, fiscal_year, source_code)
group by scenario, fiscal_year, source_code, industry_code, substance_code
