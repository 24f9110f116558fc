-- Total release = the sum over prefectures, grades and operations of sales x the vapour factor, which is the one with
-- recovery at the share of stations that have it. A year without sales is quoted. prtr-fy2006, tables 1-81 to 1-83.
with sales as (select * from {{ ref('prtr_fuel_grade_sales') }}),

factors as (
    select scenario, fiscal_year, fuel as grade, substance_code, operation, factor_mg_per_kl, with_recovery_mg_per_kl
    from {{ ref('prtr_fuel_factors') }}
),

recovery as (select * from {{ source('inputs', 'prtr_fuel_recovery_rates') }}),

industries as (
    select * from {{ source('inputs', 'prtr_single_industry_sources') }} where source_code = 'fuel_evaporation'
),

quoted as (
    select * from {{ source('inputs', 'prtr_quoted_industry_releases') }} where source_code = 'fuel_evaporation'
),

sold_years as ({{ years_with('sales') }}),

losses as (
    select
        scenario, fiscal_year, substance_code,
        sales_kl * factor_mg_per_kl * (1 - recovery_percent / 100)
        + sales_kl * with_recovery_mg_per_kl * recovery_percent / 100 as loss_mg
    from sales
    left join factors using (scenario, fiscal_year, grade)
    left join recovery using (scenario, fiscal_year, prefecture_code, operation)
    -- What is not sold needs no factor; the zeros below keep a year without any sales in the result.
    where sales_kl is distinct from 0
    union all
    select scenario, fiscal_year, substance_code, 0 as loss_mg
    from factors
    inner join sold_years using (scenario, fiscal_year)
)

select
    scenario, fiscal_year, 'fuel_evaporation' as source_code, industry_code, substance_code,
    {{ strict_sum('loss_mg') }} / 1000000 as all_businesses_kg
from losses
left join industries using (scenario, fiscal_year)
group by scenario, fiscal_year, industry_code, substance_code
union all
select scenario, fiscal_year, source_code, industry_code, substance_code, release_t * 1000 as all_businesses_kg
from quoted
left join sold_years using (scenario, fiscal_year)
where sold_years.scenario is null
