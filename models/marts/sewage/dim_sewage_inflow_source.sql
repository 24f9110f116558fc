-- The names of the sources of inflow to sewage plants.
select code as inflow_source, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'sewage_inflow_sources'
