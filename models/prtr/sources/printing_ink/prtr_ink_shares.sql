-- An industry's share of a type of ink = the share that is shipped to its demand fields.
-- prtr-fy2006, tables 1-41, 1-44 and 1-46.
with shipments as (select * from {{ source('inputs', 'prtr_ink_quoted_shipments') }}),

industries as (select * from {{ source('inputs', 'prtr_ink_field_industries') }}),

weights as (
    select scenario, fiscal_year, ink_type, industry_code, shipments_t as weight
    from shipments
    left join industries using (scenario, fiscal_year, field_code)
)

{{ industry_shares('weights', ['ink_type']) }}
