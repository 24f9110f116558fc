-- An industry's share of a chlorinated cleaner is its share of the releases of that solvent notified under PRTR;
-- for a solvent that nobody notifies, of all solvents together. Industries that notify as one share equally.
-- voc-fy2017, table 331-9.
with solvents as (select scenario, fiscal_year, substance_code from {{ ref('voc_cleaner_chlorinated_emissions') }}),

notified as (select * from {{ source('inputs', 'voc_cleaner_notified_releases') }}),

shared as (
    select *, count(*) over (partition by scenario, fiscal_year, notified_industry_code) as industry_count
    from {{ source('inputs', 'voc_cleaner_shared_industries') }}
),

pooled as (
    select scenario, fiscal_year, notified_industry_code, sum(release_t) as pooled_t
    from notified
    group by scenario, fiscal_year, notified_industry_code
),

weights as (
    select
        scenario, fiscal_year, substance_code, notified_industry_code,
        case when sum(release_t) over solvent > 0 then coalesce(release_t, 0) else pooled_t end as weight_t
    from solvents
    inner join pooled using (scenario, fiscal_year)
    left join notified using (scenario, fiscal_year, notified_industry_code, substance_code)
    window solvent as (partition by scenario, fiscal_year, substance_code)
),

shares as (select *, {{ share_of('weight_t', ['substance_code']) }} as share_fraction from weights)

select
    scenario, fiscal_year, substance_code, notified_industry_code,
    coalesce(industry_code, notified_industry_code) as industry_code,
    share_fraction / coalesce(industry_count, 1) as share_fraction
from shares
left join shared using (scenario, fiscal_year, notified_industry_code)
