-- The VOC sources with their categories. A user's new source takes the category of the shipped ones whose codes
-- begin with the same two digits. voc-fy2017, chapter 6.
with codes as (select * from {{ source('inputs', 'code_lists') }}),

sources as (select * from codes where code_list = 'voc_sources'),

categories as (select * from codes where code_list = 'voc_source_categories'),

categorised as (
    select
        code, name_ja, name_en,
        coalesce(min(attributes ->> 'category_code') over (partition by left(code, 2)), 'other') as category_code
    from sources
)

select
    categorised.code as source_code,
    categorised.name_ja,
    categorised.name_en,
    categorised.category_code,
    categories.name_ja as category_ja,
    categories.name_en as category_en
from categorised
left join categories on categorised.category_code = categories.code
