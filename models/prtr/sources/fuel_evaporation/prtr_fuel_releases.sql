-- Total release = the sum over prefectures, grades and operations of sales x the vapour factor, which is the one with
-- recovery at the share of stations that have it. prtr-fy2006, tables 1-81 to 1-83.
with sales as (select * from {{ ref('prtr_fuel_grade_sales') }}),

factors as (
    select scenario, fiscal_year, fuel as grade, substance_code, operation, factor_mg_per_kl, with_recovery_mg_per_kl
    from {{ ref('prtr_fuel_factors') }}
),

recovery as (select * from {{ source('inputs', 'prtr_fuel_recovery_rates') }}),

industries as (
    select * from {{ source('inputs', 'prtr_single_industry_sources') }} where source_code = 'fuel_evaporation'
),

losses as (
    select
        scenario, fiscal_year, substance_code, sales_kl, sales.data_year,
        factor_mg_per_kl * (1 - recovery_percent / 100)
        + with_recovery_mg_per_kl * recovery_percent / 100 as loss_mg_per_kl
    from sales
    left join factors using (scenario, fiscal_year, grade)
    left join recovery using (scenario, fiscal_year, prefecture_code, operation)
)

select
    scenario, fiscal_year, 'fuel_evaporation' as source_code, industry_code, substance_code,
    {{ strict_sum(times('sales_kl', 'loss_mg_per_kl')) }} / 1000000 as all_businesses_kg,
    'activity_x_factor' as method,
    min(losses.data_year) filter (where sales_kl > 0) as oldest_data_year,
    max(losses.data_year) as newest_data_year
from losses
left join industries using (scenario, fiscal_year)
group by scenario, fiscal_year, industry_code, substance_code
