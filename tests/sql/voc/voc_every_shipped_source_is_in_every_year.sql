-- A formula delivers nothing in a year that lacks its inputs. Without a quoted total the source would then vanish.
{{ config(meta={'likely_input':
    'a dataset of that source is empty in that year, and voc_quoted_emissions has no total to stand in. '
    ~ 'For a source that has ceased, scale its activity by 0.'
}) }}

with years as (select * from {{ source('inputs', 'years') }} where inventory = 'voc'),

sources as (select * from {{ source('inputs', 'code_lists') }} where code_list = 'voc_sources' and is_shipped),

emissions as (select * from {{ ref('voc_source_emissions') }})

select scenario, fiscal_year, code as source_code
from years
cross join sources
except
select scenario, fiscal_year, source_code from emissions
