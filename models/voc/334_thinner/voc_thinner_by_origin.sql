-- Thinner = an industry's emission from each source that thinner follows x the ratio of the industry's group.
-- The origin is kept, because the thinner of printing ink has a composition of its own.
-- voc-fy2017, tables 334-3 and 4-26.
with emissions as (select * from {{ ref('voc_primary_emissions') }}),

followed as (select * from {{ source('inputs', 'voc_thinner_followed_sources') }}),

industries as (select * from {{ source('inputs', 'voc_thinner_industry_groups') }}),

ratios as (select * from {{ ref('voc_thinner_ratios') }}),

origins as (
    select
        scenario, fiscal_year, source_code as origin_source_code, industry_code,
        {{ strict_sum('emission_t') }} as origin_t,
        {{ combined_data_years() }}
    from emissions
    inner join followed using (scenario, fiscal_year, source_code)
    group by scenario, fiscal_year, source_code, industry_code
)

select
    scenario, fiscal_year, '334' as source_code, origin_source_code, industry_code, industry_group, origin_t,
    thinner_ratio,
    {{ times('origin_t', 'thinner_ratio') }} as emission_t,
    oldest_data_year, newest_data_year
from origins
left join industries using (scenario, fiscal_year, industry_code)
left join ratios using (scenario, fiscal_year, industry_group)
