-- The prefectures, with the codes and regions that maps need.
select
    code as prefecture_code,
    name_ja,
    name_en,
    nullif(attributes ->> 'iso_code', '') as iso_code,
    nullif(attributes ->> 'region_ja', '') as region_ja,
    nullif(attributes ->> 'region_en', '') as region_en
from {{ source('inputs', 'code_lists') }}
where code_list = 'prefectures'
