-- Use in each demand field: of a chlorinated solvent, degreasing demand x the field's share, and dry cleaning whole; of
-- a surfactant, its sales. prtr-fy2006, tables 1-54, 1-55 and 1-60.
with demand as (select * from {{ source('inputs', 'prtr_chlorinated_demand') }}),

shares as (select * from {{ ref('prtr_degreasing_shares') }}),

sales as (select * from {{ source('inputs', 'prtr_surfactant_sales') }}),

excluded_fields as (select * from {{ source('inputs', 'prtr_surfactant_excluded_fields') }}),

uses as (
    select
        scenario, fiscal_year, 'chlorinated_solvent' as product, field_code, substance_code,
        degreasing_t * share_fraction as use_t, data_year
    from demand
    left join shares using (scenario, fiscal_year, substance_code)
    where degreasing_t > 0
    union all
    select
        scenario, fiscal_year, 'chlorinated_solvent' as product, 'dry_cleaning' as field_code, substance_code,
        dry_cleaning_t as use_t, data_year
    from demand
    union all
    select scenario, fiscal_year, 'surfactant' as product, field_code, substance_code, sales_t as use_t, sales.data_year
    from sales
    left join excluded_fields using (scenario, fiscal_year, field_code)
    where excluded_fields.field_code is null
)

select
    scenario, fiscal_year, product, field_code, substance_code,
    {{ strict_sum('use_t') }} as use_t,
    min(data_year) as oldest_data_year,
    max(data_year) as newest_data_year
from uses
group by scenario, fiscal_year, product, field_code, substance_code
