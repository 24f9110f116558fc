-- A prefecture's release = its own + its share of the remainder under 00, which makes it approximate.
-- No report prints this; the nation's is in prtr-fy2008-sewage, table 22-21.
{{ config(materialized='view') }}

with releases as (select * from {{ ref('sewage_releases') }}),

shares as (select * from {{ ref('sewage_prefecture_shares') }}),

parts as (
    select scenario, fiscal_year, prefecture_code, substance_code, medium, release_kg, false as is_approximate
    from releases
    where prefecture_code <> '00'
    union all
    select
        scenario, fiscal_year, shares.prefecture_code, substance_code, medium,
        release_kg * share_fraction as release_kg,
        release_kg > 0 as is_approximate
    from releases
    inner join shares using (scenario, fiscal_year)
    where releases.prefecture_code = '00'
)

select
    scenario, fiscal_year, prefecture_code, substance_code, medium,
    sum(release_kg) as release_kg,
    bool_or(is_approximate) as is_approximate
from parts
group by scenario, fiscal_year, prefecture_code, substance_code, medium
