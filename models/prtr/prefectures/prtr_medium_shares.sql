-- Each substance's share of release to water, and to air, soil and landfill together: as in the reported releases.
-- A substance with no reported release goes wholly to air_etc. prtr-fy2004, table 4.
with reported as (select * from {{ source('inputs', 'prtr_reported_releases_by_medium') }}),

releases as (select * from {{ ref('prtr_below_threshold') }}),

substances as (
    select scenario, fiscal_year, substance_code from reported
    union
    select scenario, fiscal_year, substance_code from releases
),

water as (
    select
        scenario, fiscal_year, substance_code,
        coalesce(sum(release_kg) filter (where medium = 'water') / nullif(sum(release_kg), 0), 0) as water_fraction
    from substances
    left join reported using (scenario, fiscal_year, substance_code)
    group by scenario, fiscal_year, substance_code
)

select scenario, fiscal_year, substance_code, 'water' as medium, water_fraction as share_fraction from water
union all
select scenario, fiscal_year, substance_code, 'air_etc' as medium, 1 - water_fraction as share_fraction from water
