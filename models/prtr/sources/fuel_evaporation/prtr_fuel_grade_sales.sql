-- Sales of a grade = sales of the fuel x the grade's part of the mix. A fuel without a mix is its own grade.
-- prtr-fy2006, table 1-80.
with sales as (select * from {{ source('inputs', 'prtr_fuel_sales') }}),

mix as (select * from {{ source('inputs', 'prtr_fuel_grade_mix') }}),

shares as (select scenario, fiscal_year, fuel, grade, {{ share_of('mix_parts', ['fuel']) }} as share_fraction from mix)

select
    scenario, fiscal_year, prefecture_code, fuel,
    coalesce(grade, fuel) as grade,
    case when grade is null then sales_kl else {{ times('sales_kl', 'share_fraction') }} end as sales_kl,
    data_year
from sales
left join shares using (scenario, fiscal_year, fuel)
