-- A prefecture's delivery and refuelling losses: its sales x each month's share x that month's factor, summed over the
-- year (1000 kL x kg/kL = t). Quoted in a year that lacks those inputs. voc-fy2017, tables 201-12, 201-13 and 201-17.
with sales as (select * from {{ source('inputs', 'gasoline_sales') }}),

monthly_shares as (select * from {{ source('inputs', 'voc_gasoline_monthly_shares') }}),

months as (select code as month from {{ source('inputs', 'code_lists') }} where code_list = 'months'),

delivery as (select * from {{ ref('voc_delivery_loss_factors') }}),

refuelling as (select * from {{ ref('voc_refuelling_loss_factors') }}),

quoted as (select * from {{ source('inputs', 'voc_quoted_station_losses') }}),

industries as (select * from {{ source('inputs', 'voc_fuel_facility_industries') }}),

formula_years as ({{ years_with('sales', 'monthly_shares', 'delivery') }}),

-- Every month of the calendar, so that one without a share leaves a null and is not spread over the others.
calendar as (
    select
        scenario, fiscal_year, month,
        share_percent / nullif(sum(share_percent) over (partition by scenario, fiscal_year), 0) as share_fraction
    from formula_years
    cross join months
    left join monthly_shares using (scenario, fiscal_year, month)
),

annual_factors as (
    select
        scenario, fiscal_year, prefecture_code, sales_thousand_kl, sales.data_year,
        {{ strict_sum('share_fraction * delivery_kg_per_kl') }} as delivery_kg_per_kl,
        {{ strict_sum('share_fraction * refuelling_kg_per_kl') }} as refuelling_kg_per_kl
    from sales
    inner join calendar using (scenario, fiscal_year)
    left join delivery using (scenario, fiscal_year, prefecture_code, month)
    left join refuelling using (scenario, fiscal_year, prefecture_code, month)
    group by scenario, fiscal_year, prefecture_code, sales_thousand_kl, sales.data_year
),

losses as (
    select
        scenario, fiscal_year, prefecture_code, 'service_stations' as facility, 'formula' as basis, data_year,
        case when sales_thousand_kl = 0 then 0 else sales_thousand_kl * delivery_kg_per_kl end as delivery_t,
        case when sales_thousand_kl = 0 then 0 else sales_thousand_kl * refuelling_kg_per_kl end as refuelling_t
    from annual_factors
    union all
    select
        scenario, fiscal_year, prefecture_code, 'service_stations' as facility, 'quoted' as basis, data_year,
        delivery_t, refuelling_t
    from quoted
    where not exists (
        select from formula_years
        where (formula_years.scenario, formula_years.fiscal_year) = (quoted.scenario, quoted.fiscal_year)
    )
)

select
    scenario, fiscal_year, prefecture_code, '201' as source_code, facility, industry_code, delivery_t, refuelling_t,
    delivery_t + refuelling_t as emission_t,
    losses.basis, losses.data_year
from losses
left join industries using (scenario, fiscal_year, facility)
