-- What the plants of a prefecture report themselves, and its share of what is known only for the nation. That is shared
-- by gross release, 00 included, and stays under 00 where there is none. prtr-fy2008-sewage, table 22-21.
with reported as (select * from {{ source('inputs', 'sewage_plant_reported_releases') }}),

gross as (select * from {{ ref('sewage_gross_releases') }}),

shares as (
    select
        scenario, fiscal_year, prefecture_code, substance_code, medium,
        {{ share_of('gross_kg', ['substance_code', 'medium']) }} as share_fraction
    from gross
    where gross_kg > 0
),

parts as (
    select scenario, fiscal_year, prefecture_code, substance_code, medium, reported_kg
    from reported
    where prefecture_code <> '00'
    union all
    select
        scenario, fiscal_year, coalesce(shares.prefecture_code, '00') as prefecture_code, substance_code, medium,
        reported_kg * coalesce(share_fraction, 1) as reported_kg
    from reported
    left join shares using (scenario, fiscal_year, substance_code, medium)
    where reported.prefecture_code = '00'
)

select scenario, fiscal_year, prefecture_code, substance_code, medium, sum(reported_kg) as reported_kg
from parts
group by scenario, fiscal_year, prefecture_code, substance_code, medium
