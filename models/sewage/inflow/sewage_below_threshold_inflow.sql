-- What below-threshold businesses release to water in the year before x r / (1 - r), where r is the coverage by area.
-- A substance that has no such PRTR result takes the quoted inflow. prtr-fy2008-sewage, tables 22-06 and 22-07.
with releases as (select * from {{ ref('prtr_below_threshold_by_prefecture') }}),

coverage as (select * from {{ ref('sewage_area_coverage') }}),

quoted as (
    select scenario, fiscal_year, prefecture_code, substance_code, inflow_kg, 'quoted' as basis
    from {{ source('inputs', 'sewage_quoted_below_threshold_inflow') }}
),

years as (select distinct scenario, fiscal_year, fiscal_year - 1 as statistics_year from coverage),

water as (
    select years.scenario, years.fiscal_year, prefecture_code, substance_code, sum(release_kg) as water_kg
    from years
    inner join releases on (years.scenario, years.statistics_year) = (releases.scenario, releases.fiscal_year)
    where medium = 'water'
    group by years.scenario, years.fiscal_year, prefecture_code, substance_code
),

estimated as (
    select
        scenario, fiscal_year, prefecture_code, substance_code,
        -- A release to water where all is sewered would mean an endless inflow: it stays null, for a test to name.
        {{ times('water_kg', 'case when coverage_fraction < 1 then coverage_fraction / (1 - coverage_fraction) end') }}
            as inflow_kg,
        'formula' as basis
    from water
    left join coverage using (scenario, fiscal_year, prefecture_code)
)

{{ first_else('estimated', 'quoted', ['substance_code']) }}
