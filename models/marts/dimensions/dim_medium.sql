-- The names of the media that releases go to.
select code as medium, name_ja, name_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'media'
