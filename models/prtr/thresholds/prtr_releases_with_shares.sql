-- Each known release, total (A) or reported (B), beside the p of its industry and the q of its substance and group.
-- Totals count only in a year that lists what it estimates. prtr-fy2006, tables 1-3, 1-123 and 1-129.
with totals as (select * from {{ ref('prtr_total_releases') }}),

reported as (select * from {{ source('inputs', 'prtr_source_reported_releases') }}),

estimated_years as ({{ years_with(source('inputs', 'prtr_source_substances')) }}),

industry_groups as (select * from {{ source('inputs', 'prtr_group_of_industries') }}),

substitutes as (select * from {{ source('inputs', 'prtr_handling_share_substitutes') }}),

small_business as (select * from {{ ref('prtr_small_business_shares') }}),

small_handling as (
    select scenario, fiscal_year, substance_code as q_substance_code, industry_group, small_handling_fraction
    from {{ ref('prtr_small_handling_shares') }}
),

releases as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg,
        null::double precision as reported_kg
    from totals
    inner join estimated_years using (scenario, fiscal_year)
    union all
    select scenario, fiscal_year, source_code, industry_code, substance_code, null as all_businesses_kg, reported_kg
    from reported
),

general_substitutes as (
    select scenario, fiscal_year, substance_code, substitute_substance_code as general_substance_code
    from substitutes
    where source_code is null
),

classified as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg, reported_kg,
        industry_group,
        coalesce(substitute_substance_code, general_substance_code, substance_code) as q_substance_code
    from releases
    left join industry_groups using (scenario, fiscal_year, industry_code)
    left join substitutes using (scenario, fiscal_year, source_code, substance_code)
    left join general_substitutes using (scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, industry_group, q_substance_code,
    all_businesses_kg, reported_kg, small_business_fraction, small_handling_fraction
from classified
left join small_business using (scenario, fiscal_year, industry_code)
left join small_handling using (scenario, fiscal_year, q_substance_code, industry_group)
