-- Each cleaner's emission x the industry's share: from the PRTR notifications for a chlorinated one, else from the
-- survey of its type, scaled to sum to 1. A year that lacks either is delivered without industries.
-- voc-fy2017, tables 331-10, 331-17 and 331-18.
with chlorinated as (select * from {{ ref('voc_cleaner_chlorinated_emissions') }}),

other_cleaners as (select * from {{ ref('voc_cleaner_substance_emissions') }}),

chlorinated_shares as (select * from {{ ref('voc_cleaner_chlorinated_shares') }}),

surveyed_shares as (
    select
        scenario, fiscal_year, surveyed_type, industry_code,
        {{ share_of('share_percent', ['surveyed_type']) }} as share_fraction
    from {{ source('inputs', 'voc_cleaner_industry_shares') }}
),

split_years as ({{ years_with('chlorinated_shares', 'surveyed_shares') }}),

cleaners as (
    select
        scenario, fiscal_year, true as is_chlorinated, null as surveyed_type, substance_code, emission_t,
        'activity_x_factor' as method, data_year
    from chlorinated
    union all
    select scenario, fiscal_year, false as is_chlorinated, surveyed_type, substance_code, emission_t, method, data_year
    from other_cleaners
),

split as (
    select cleaners.*, industry_code, share_fraction
    from cleaners
    inner join split_years using (scenario, fiscal_year)
    inner join chlorinated_shares using (scenario, fiscal_year, substance_code)
    where is_chlorinated
    union all
    select cleaners.*, industry_code, share_fraction
    from cleaners
    inner join split_years using (scenario, fiscal_year)
    inner join surveyed_shares using (scenario, fiscal_year, surveyed_type)
),

unsplit as (select *, null::text as industry_code, 1 as share_fraction from cleaners),

parts as (
    {{ first_else('split', 'unsplit') }}
)

select
    scenario, fiscal_year, '331' as source_code, is_chlorinated, industry_code, substance_code,
    {{ times('emission_t', 'share_fraction') }} as emission_t,
    method,
    data_year as oldest_data_year, data_year as newest_data_year
from parts
