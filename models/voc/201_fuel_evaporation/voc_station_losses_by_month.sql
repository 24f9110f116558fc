-- A month's delivery and refuelling losses: the prefecture's sales x the month's share x that month's factor
-- (1000 kL x kg/kL = t), less what recovery at the pump keeps back. Where national sales are given, a prefecture's are
-- those x its share. voc-fy2017, tables 201-10 to 201-17.
{{ config(tags=['inventory']) }}

with sales as (select * from {{ source('inputs', 'gasoline_sales') }}),

nation as (
    select scenario, fiscal_year, sales_thousand_kl as national_thousand_kl, data_year as national_year
    from {{ source('inputs', 'gasoline_national_sales') }}
),

monthly_shares as (select * from {{ source('inputs', 'voc_gasoline_monthly_shares') }}),

months as (select * from {{ ref('dim_month') }}),

delivery as (select * from {{ ref('voc_delivery_loss_factors') }}),

refuelling as (select * from {{ ref('voc_refuelling_loss_factors') }}),

recovery as (select * from {{ source('inputs', 'voc_refuelling_recovery') }}),

industries as (
    select * from {{ source('inputs', 'voc_fuel_facility_industries') }} where facility = 'service_stations'
),

formula_years as ({{ years_with('sales', 'monthly_shares', 'delivery') }}),

-- Every month of the calendar, so that one without a share leaves a null and is not spread over the others.
calendar as (
    select scenario, fiscal_year, month, {{ share_of('share_percent') }} as sales_fraction
    from formula_years
    cross join months
    left join monthly_shares using (scenario, fiscal_year, month)
),

sold as (
    select
        scenario, fiscal_year, prefecture_code,
        coalesce(national_year, data_year) as data_year,
        data_year <> fiscal_year as is_approximate,
        case
            when national_thousand_kl is null then sales_thousand_kl
            else {{ times('national_thousand_kl', share_of('sales_thousand_kl')) }}
        end as sales_thousand_kl
    from sales
    left join nation using (scenario, fiscal_year)
),

losses as (
    select
        scenario, fiscal_year, prefecture_code, month, sold.data_year, is_approximate,
        {{ times('sales_thousand_kl', 'sales_fraction * delivery_kg_per_kl') }} as delivery_t,
        {{ times('sales_thousand_kl', 'sales_fraction * refuelling_kg_per_kl') }}
        * (1 - coalesce(coverage_percent / 100 * efficiency_percent / 100, 0)) as refuelling_t
    from sold
    inner join calendar using (scenario, fiscal_year)
    left join delivery using (scenario, fiscal_year, prefecture_code, month)
    left join refuelling using (scenario, fiscal_year, prefecture_code, month)
    left join recovery using (scenario, fiscal_year, prefecture_code)
)

select
    scenario, fiscal_year, prefecture_code, month, '201' as source_code, industry_code, delivery_t, refuelling_t,
    coalesce({{ share_of('delivery_t + refuelling_t', ['prefecture_code']) }}, 0) as share_fraction,
    losses.data_year, is_approximate
from losses
left join industries using (scenario, fiscal_year)
