-- The total releases that moved by a set percentage or more since the year before, without the small ones.
-- prtr-fy2006, table 1-19 and its text.
{{ config(tags=['inventory']) }}

with totals as (select * from {{ ref('prtr_total_releases') }}),

threshold as (select * from {{ source('inputs', 'prtr_large_change_threshold') }}),

-- In a year that is not estimated by source, a source may still lack datasets. It is not compared then.
complete as (
    select scenario, fiscal_year, source_code
    from totals
    group by scenario, fiscal_year, source_code
    having count(industry_code) = count(*) and count(substance_code) = count(*) and count(all_businesses_kg) = count(*)
),

compared as (
    select scenario, fiscal_year, source_code from complete
    intersect
    select scenario, fiscal_year + 1 as fiscal_year, source_code from complete
),

previous as (
    select
        scenario, fiscal_year + 1 as fiscal_year, source_code, industry_code, substance_code,
        all_businesses_kg as previous_kg
    from totals
),

pairs as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code,
        coalesce(all_businesses_kg, 0) as all_businesses_kg,
        coalesce(previous_kg, 0) as previous_kg
    from totals
    full join previous using (scenario, fiscal_year, source_code, industry_code, substance_code)
    inner join compared using (scenario, fiscal_year, source_code)
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg, previous_kg,
    100 * all_businesses_kg / nullif(previous_kg, 0) as ratio_percent
from pairs
inner join threshold using (scenario, fiscal_year)
where
    100 * abs(all_businesses_kg - previous_kg) >= threshold_percent * previous_kg
    and greatest(all_businesses_kg, previous_kg) > small_release_t * 1000
