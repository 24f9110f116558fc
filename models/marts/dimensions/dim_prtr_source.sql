-- The names of the sources of below-threshold releases.
select code as source_code, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'prtr_sources'
