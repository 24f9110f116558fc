-- Paint remover and cleaning thinner would pass over a source that has no rows, and that includes each other.
{{ config(meta={'likely_input':
    'voc_paint_remover_followed_sources or voc_thinner_followed_sources lists 333, 334 or a source without that year.'
}) }}

with paint_remover as (select * from {{ source('inputs', 'voc_paint_remover_followed_sources') }}),

thinner as (select * from {{ source('inputs', 'voc_thinner_followed_sources') }}),

emissions as (select * from {{ ref('voc_primary_emissions') }})

select scenario, fiscal_year, source_code from paint_remover
union
select scenario, fiscal_year, source_code from thinner
except
select scenario, fiscal_year, source_code from emissions
