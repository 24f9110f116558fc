-- A type of ink is split by its shipments to the demand fields of each industry.
-- prtr-fy2006, tables 1-41, 1-44 and 1-46.
with shipments as (select * from {{ source('inputs', 'prtr_ink_quoted_shipments') }}),

industries as (select * from {{ source('inputs', 'prtr_ink_field_industries') }})

select
    scenario, fiscal_year, 'printing_ink' as source_code, 'ink' as product, ink_type as field_code,
    null::text as substance_code, industry_code,
    shipments_t as weight
from shipments
left join industries using (scenario, fiscal_year, field_code)
