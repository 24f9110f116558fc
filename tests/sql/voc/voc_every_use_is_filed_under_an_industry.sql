-- A row without an industry is split by the source's shares. These have a map, so its gap must not be filled that way.
{{ config(meta={'likely_input': 'that dataset lacks the row under `lacks`.'}) }}

with pesticides as (select * from {{ ref('voc_pesticide_emissions') }}),

ink as (select * from {{ ref('voc_ink_emissions') }}),

ink_years as ({{ years_with(source('inputs', 'voc_ink_field_industries')) }})

select
    scenario, fiscal_year, 'voc_pesticide_industries' as dataset,
    'product=' || product || ' user_group=' || user_group as lacks
from pesticides
where industry_code is null
union distinct
select scenario, fiscal_year, 'voc_ink_field_industries' as dataset, 'demand_field=' || demand_field as lacks
from ink
inner join ink_years using (scenario, fiscal_year)
where industry_code is null and demand_field is not null
