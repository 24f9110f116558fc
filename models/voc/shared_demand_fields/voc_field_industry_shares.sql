-- Each industry's share of a demand field: its weight over the field's. Paint is weighted by printed shares and
-- adhesives by the output that each industry buys. voc-fy2017, tables 311-5, 312-1, 313-12 and 313-13.
with paint as (select * from {{ source('inputs', 'voc_paint_field_industries') }}),

ink as (select * from {{ source('inputs', 'voc_ink_field_industries') }}),

adhesives as (select * from {{ source('inputs', 'voc_adhesive_field_industries') }}),

sectors as (select * from {{ source('inputs', 'voc_adhesive_sector_output') }}),

sector_years as ({{ years_with('sectors') }}),

weights as (
    select scenario, fiscal_year, '311' as source_code, demand_field, industry_code, share_percent as weight
    from paint
    union all
    select scenario, fiscal_year, '312' as source_code, demand_field, industry_code, 1 as weight
    from ink
    union all
    select scenario, fiscal_year, '313' as source_code, demand_field, industry_code, sum(output_million_yen) as weight
    from sectors
    group by scenario, fiscal_year, demand_field, industry_code
    union all
    select scenario, fiscal_year, '313' as source_code, demand_field, adhesives.industry_code, 1 as weight
    from adhesives
    inner join sector_years using (scenario, fiscal_year)
    left join sectors using (scenario, fiscal_year, demand_field)
    where sectors.industry_code is null
)

select
    scenario, fiscal_year, source_code, demand_field, industry_code,
    weight / nullif(sum(weight) over (partition by scenario, fiscal_year, source_code, demand_field), 0)
        as share_fraction
from weights
