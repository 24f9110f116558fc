-- A field's share of a solvent's degreasing demand = its share of the solvent's sales. Shares that are rounded are
-- scaled to add up to 1 again. prtr-fy2006, table 1-55.
with sales as (select * from {{ source('inputs', 'prtr_degreasing_sales') }}),

rounding as (select * from {{ source('inputs', 'prtr_rounded_shares') }} where step_code = 'degreasing_fields'),

shares as (
    select
        scenario, fiscal_year, field_code, substance_code,
        {{ share_of('sales_t', ['substance_code']) }} as share_fraction
    from sales
),

rounded as (
    select
        scenario, fiscal_year, field_code, substance_code,
        {{ rounded_share() }} as weight
    from shares
    left join rounding using (scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, field_code, substance_code,
    {{ share_of('weight', ['substance_code']) }} as share_fraction
from rounded
