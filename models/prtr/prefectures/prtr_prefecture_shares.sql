-- Each prefecture's share of an industry's release to a medium: by establishments, for water by the unsewered ones.
-- An industry that has no establishments on record stays unsplit, under 00. prtr-fy2004, table 7 and figure 2.
{{ config(tags=['inventory']) }}

with counts as (select * from {{ source('inputs', 'establishments') }}),

coverage as (select * from {{ source('inputs', 'sewerage_population_coverage') }}),

releases as (select * from {{ ref('prtr_releases_by_medium') }}),

-- A year with nothing to split needs no shares, and may still lack its coverage.
years as ({{ years_with(ref('prtr_releases_by_medium')) }}),

indicators as (
    select
        scenario, fiscal_year, prefecture_code, industry_code, establishments,
        1 - coverage_percent / 100 as unsewered_fraction
    from counts
    inner join years using (scenario, fiscal_year)
    -- Left join: a prefecture without coverage must stay, as a null that the conservation test names.
    left join coverage using (scenario, fiscal_year, prefecture_code)
),

weights as (
    select *, 'air_etc' as medium, establishments as weight_establishments from indicators
    union all
    select *, 'water' as medium, establishments * unsewered_fraction as weight_establishments from indicators
),

shares as (
    select
        scenario, fiscal_year, prefecture_code, industry_code, medium, weight_establishments,
        sum(weight_establishments) over nation as nation_establishments
    from weights
    window nation as (partition by scenario, fiscal_year, industry_code, medium)
)

select
    scenario, fiscal_year, prefecture_code, industry_code, medium,
    weight_establishments / nation_establishments as share_fraction
from shares
-- All-zero weights give no shares, which fails the conservation test if there is a release to split.
where nation_establishments is distinct from 0
union all
select distinct scenario, fiscal_year, '00' as prefecture_code, industry_code, medium, 1 as share_fraction
from releases
left join counts using (scenario, fiscal_year, industry_code)
where counts.establishments is null
