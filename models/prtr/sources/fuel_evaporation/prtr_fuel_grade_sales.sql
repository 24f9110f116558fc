-- Sales of a grade = sales of the fuel x the grade's part of the mix. A fuel without a mix is its own grade.
-- prtr-fy2006, table 1-80.
with sales as (select * from {{ source('inputs', 'prtr_fuel_sales') }}),

mix as (select * from {{ source('inputs', 'prtr_fuel_grade_mix') }}),

shares as (
    select
        scenario, fiscal_year, fuel, grade,
        mix_parts / nullif(sum(mix_parts) over (partition by scenario, fiscal_year, fuel), 0) as share_fraction
    from mix
)

select
    scenario, fiscal_year, prefecture_code, fuel,
    coalesce(grade, fuel) as grade,
    case when grade is null or sales_kl = 0 then sales_kl else sales_kl * share_fraction end as sales_kl
from sales
left join shares using (scenario, fiscal_year, fuel)
