-- The twelve months, with their place in the fiscal year.
{{ config(tags=['inventory']) }}

select code as month, name_ja, name_en, (attributes ->> 'fiscal_order')::integer as fiscal_order
from {{ source('inputs', 'code_lists') }}
where code_list = 'months' and attributes ->> 'fiscal_order' is not null
