-- The VOC substances, with the class and carbon number that their codes spell: class-carbon-serial, where a carbon
-- number of 99 is unknown. voc-fy2017, annex 1.
with codes as (select * from {{ source('inputs', 'code_lists') }}),

substances as (select * from codes where code_list = 'voc_substances'),

classes as (select * from codes where code_list = 'voc_substance_classes')

select
    substances.code as substance_code,
    substances.name_ja,
    substances.name_en,
    left(substances.code, 2) as class_code,
    classes.name_ja as class_ja,
    classes.name_en as class_en,
    left(substances.code, 1) as major_class_code,
    major_classes.name_ja as major_class_ja,
    major_classes.name_en as major_class_en,
    nullif(substring(substances.code from '^\d\d-(\d\d)-'), '99')::integer as carbon_number,
    nullif(substances.attributes ->> 'cas_number', '') as cas_number
from substances
left join classes on classes.code = left(substances.code, 2)
left join classes as major_classes on major_classes.code = left(substances.code, 1)
