-- The municipalities that users' files have brought. The first two digits of a code are its prefecture.
{{ config(tags=['inventory']) }}

select code as municipality_code, left(code, 2) as prefecture_code, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'municipalities'
