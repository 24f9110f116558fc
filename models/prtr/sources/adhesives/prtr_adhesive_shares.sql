-- An industry's share of a demand field = its share of the adhesives that the field buys, else its printed share. A
-- field with neither goes to its sole industry. prtr-fy2006, tables 1-27 and 1-28.
with purchases as (
    select scenario, fiscal_year, field_code, industry_code, purchases_million_yen as weight
    from {{ source('inputs', 'prtr_adhesive_purchases') }}
    where field_code is not null
),

quoted as (
    select scenario, fiscal_year, field_code, industry_code, share_percent as weight
    from {{ source('inputs', 'prtr_adhesive_quoted_shares') }}
),

sole_industries as (
    select scenario, fiscal_year, field_code, industry_code, 1 as weight
    from {{ source('inputs', 'prtr_adhesive_sole_industries') }}
),

split_fields as (
    {{ first_else('purchases', 'quoted', ['field_code']) }}
),

weights as (
    {{ first_else('split_fields', 'sole_industries', ['field_code']) }}
)

{{ industry_shares('weights', ['field_code']) }}
