-- The names of the PRTR substances, which the sewage estimate shares.
select code as substance_code, name_ja, name_en, nullif(attributes ->> 'cas_number', '') as cas_number
from {{ source('inputs', 'code_lists') }}
where code_list = 'prtr_substances'
