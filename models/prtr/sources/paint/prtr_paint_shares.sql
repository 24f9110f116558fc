-- An industry's share of a demand field = its share of the paint that the field buys. A field without purchases goes
-- to its sole industry. prtr-fy2006, tables 1-15 and 1-16.
with purchases as (
    select scenario, fiscal_year, field_code, industry_code, purchases_million_yen as weight
    from {{ source('inputs', 'prtr_paint_purchases') }}
),

sole_industries as (
    select scenario, fiscal_year, field_code, industry_code, 1 as weight
    from {{ source('inputs', 'prtr_paint_sole_industries') }}
),

weights as (
    {{ first_else('purchases', 'sole_industries', ['field_code']) }}
)

{{ industry_shares('weights', ['field_code']) }}
