-- q, the share of a substance's release in an industry group that comes from sites under the handling threshold:
-- their surveyed release over that of all sites. Where the survey has no release, q is quoted.
-- prtr-fy2005, tables 85 to 88; prtr-fy2006, tables 1-128 and 1-129.
with surveyed as (select * from {{ source('inputs', 'prtr_releases_by_handling') }}),

thresholds as (select * from {{ source('inputs', 'prtr_handling_class_thresholds') }}),

specified as (select * from {{ source('inputs', 'prtr_specified_substances') }}),

quoted as (
    select
        scenario, fiscal_year, substance_code, industry_group,
        small_handling_percent / 100 as small_handling_fraction,
        'quoted' as basis
    from {{ source('inputs', 'prtr_quoted_small_handling_shares') }}
),

classes as (
    select
        scenario, fiscal_year, substance_code, industry_group, release_kg,
        release_kg * case
            when specified.substance_code is null then under_threshold_fraction
            else specified_under_threshold_fraction
        end as under_threshold_kg
    from surveyed
    left join thresholds using (scenario, fiscal_year, handling_class)
    left join specified using (scenario, fiscal_year, substance_code)
),

computed as (
    select
        scenario, fiscal_year, substance_code, industry_group,
        {{ strict_sum('under_threshold_kg') }} / sum(release_kg) as small_handling_fraction,
        'formula' as basis
    from classes
    group by scenario, fiscal_year, substance_code, industry_group
    having sum(release_kg) > 0
)

{{ first_else('computed', 'quoted', ['substance_code', 'industry_group']) }}
