-- A prefecture's share of the release that is known only for the nation = its share of the sewered population, or, in a
-- year without any, of the served area. This is our approximation. prtr-fy2008-sewage, tables 22-06 and 22-22.
{{ config(tags=['inventory']) }}

with residents as (
    select scenario, fiscal_year, prefecture_code, population_persons as weight
    from {{ source('inputs', 'sewered_population') }}
    where population_persons > 0
),

areas as (
    select scenario, fiscal_year, prefecture_code, served_area_ha as weight
    from {{ source('inputs', 'sewage_sewer_areas') }}
    where served_area_ha > 0
),

weights as (
    {{ first_else('residents', 'areas') }}
),

shares as (select *, {{ share_of('weight') }} as share_fraction from weights),

remainders as (
    select scenario, fiscal_year, sum(release_kg) as remainder_kg
    from {{ ref('sewage_releases') }}
    where prefecture_code = '00'
    group by scenario, fiscal_year
)

select scenario, fiscal_year, prefecture_code, share_fraction, remainder_kg * share_fraction as approximate_kg
from remainders
inner join shares using (scenario, fiscal_year)
