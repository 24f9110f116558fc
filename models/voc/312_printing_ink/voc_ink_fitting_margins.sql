-- The two tables that are fitted: each cell that may be filled, with the totals of its row and its column.
-- Substances (rows) are spread over ink types by the solvent sold, and ink types (rows) over demand fields by the ink
-- that each buys. voc-fy2017, tables 312-9 to 312-11 and 312-3 to 312-5.
with uses as (select * from {{ source('inputs', 'voc_ink_solvent_use') }}),

type_substances as (select * from {{ source('inputs', 'voc_ink_type_substances') }}),

solvent as (select * from {{ ref('voc_ink_solvent_sales') }}),

sales as (select * from {{ source('inputs', 'voc_ink_sales') }}),

type_fields as (select * from {{ source('inputs', 'voc_ink_type_fields') }}),

purchases as (select * from {{ source('inputs', 'voc_ink_field_output') }}),

substance_years as ({{ years_with('uses', 'sales') }}),

field_years as ({{ years_with('uses', 'sales', 'purchases') }})

select
    scenario, fiscal_year, 'substances_over_types' as fitting, substance_code as row_code, ink_type as column_code,
    use_t as row_total,
    solvent_t as column_total
from uses
inner join substance_years using (scenario, fiscal_year)
inner join type_substances using (scenario, fiscal_year, substance_code)
left join solvent using (scenario, fiscal_year, ink_type)
where use_t > 0
union all
select
    scenario, fiscal_year, 'types_over_fields' as fitting, ink_type as row_code, demand_field as column_code,
    sales_million_yen as row_total,
    output_million_yen as column_total
from sales
inner join field_years using (scenario, fiscal_year)
inner join type_fields using (scenario, fiscal_year, ink_type)
left join purchases using (scenario, fiscal_year, demand_field)
where sales_million_yen > 0
