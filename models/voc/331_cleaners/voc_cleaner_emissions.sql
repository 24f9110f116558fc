-- Each cleaner's emission x the industry's share: from the PRTR notifications for a chlorinated one, else from the
-- survey of its type, scaled to sum to 1. A year that lacks either is delivered without industries.
-- voc-fy2017, tables 331-10, 331-17 and 331-18.
with chlorinated as (select * from {{ ref('voc_cleaner_chlorinated_emissions') }}),

other_cleaners as (select * from {{ ref('voc_cleaner_substance_emissions') }}),

chlorinated_shares as (select * from {{ ref('voc_cleaner_chlorinated_shares') }}),

surveyed_shares as (
    select
        scenario, fiscal_year, surveyed_type, industry_code,
        share_percent / nullif(sum(share_percent) over (partition by scenario, fiscal_year, surveyed_type), 0)
            as share_fraction
    from {{ source('inputs', 'voc_cleaner_industry_shares') }}
),

split_years as ({{ years_with('chlorinated_shares', 'surveyed_shares') }}),

cleaners as (
    select
        scenario, fiscal_year, true as is_chlorinated, null as surveyed_type, substance_code, emission_t,
        'formula' as basis
    from chlorinated
    union all
    select scenario, fiscal_year, false as is_chlorinated, surveyed_type, substance_code, emission_t, basis
    from other_cleaners
),

parts as (
    select scenario, fiscal_year, is_chlorinated, industry_code, substance_code, emission_t, share_fraction, basis
    from cleaners
    inner join split_years using (scenario, fiscal_year)
    inner join chlorinated_shares using (scenario, fiscal_year, substance_code)
    where is_chlorinated
    union all
    select scenario, fiscal_year, is_chlorinated, industry_code, substance_code, emission_t, share_fraction, basis
    from cleaners
    inner join split_years using (scenario, fiscal_year)
    inner join surveyed_shares using (scenario, fiscal_year, surveyed_type)
    union all
    select
        scenario, fiscal_year, is_chlorinated, null as industry_code, substance_code, emission_t, 1 as share_fraction,
        basis
    from cleaners
    where not exists (
        select from split_years
        where (split_years.scenario, split_years.fiscal_year) = (cleaners.scenario, cleaners.fiscal_year)
    )
)

select
    scenario, fiscal_year, '331' as source_code, is_chlorinated, industry_code, substance_code,
    case when emission_t = 0 then 0 else emission_t * share_fraction end as emission_t,
    basis
from parts
