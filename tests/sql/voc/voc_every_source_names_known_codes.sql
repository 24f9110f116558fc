-- A dataset's codes are checked when it is loaded, but a source's model can write any.
{{ config(meta={'likely_input': "none: that source's model gives a code that is not in that code list."}) }}

with emissions as (select * from {{ ref('voc_united_emissions') }}),

codes as (select * from {{ source('inputs', 'code_lists') }}),

named as (
    select distinct scenario, fiscal_year, source_code, code_list, code
    from emissions
    cross join lateral (
        values
        ('voc_sources', source_code), ('voc_industries', industry_code), ('voc_substances', substance_code),
        ('prefectures', prefecture_code)
    ) as keys (code_list, code)
)

select scenario, fiscal_year, source_code, code_list, named.code
from named
left join codes using (code_list, code)
where named.code is not null and codes.code is null
