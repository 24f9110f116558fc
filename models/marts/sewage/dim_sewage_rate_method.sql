-- The names of the ways in which a transfer rate is set.
select code as rate_method, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'sewage_rate_methods'
