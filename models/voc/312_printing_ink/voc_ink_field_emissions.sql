-- A demand field's emission = the sum over ink types of the type's emission x the field's share of the type.
-- The field is null in a year without sales or an input-output table. voc-fy2017, table 312-18.
with emissions as (select * from {{ ref('voc_ink_type_emissions') }}),

shares as (
    select scenario, fiscal_year, row_code as ink_type, column_code as demand_field, share_fraction
    from {{ ref('voc_ink_fitted_shares') }}
    where fitting = 'types_over_fields'
),

sales as (select * from {{ source('inputs', 'voc_ink_sales') }}),

purchases as (select * from {{ source('inputs', 'voc_ink_field_output') }}),

field_years as (select *, true as has_fields from ({{ years_with('sales', 'purchases') }}) as years),

parts as (
    select
        scenario, fiscal_year, demand_field, substance_code, method, data_year,
        emission_t * case when has_fields then share_fraction else 1 end as emission_t
    from emissions
    left join field_years using (scenario, fiscal_year)
    left join shares using (scenario, fiscal_year, ink_type)
    -- An ink type that emits nothing needs no field.
    where has_fields is null or demand_field is not null or emissions.emission_t is distinct from 0
)

select
    scenario, fiscal_year, demand_field, substance_code, method, data_year,
    {{ strict_sum('emission_t') }} as emission_t
from parts
group by scenario, fiscal_year, demand_field, substance_code, method, data_year
