-- The names of the PRTR industries.
select code as industry_code, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'prtr_industries'
