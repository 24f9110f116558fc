-- The indicators by which a prefecture can be split among its municipalities.
{{ config(tags=['inventory']) }}

select code as indicator_code, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'municipal_indicators'
