-- Paint remover and cleaning thinner are added to the primary sources, so quoted tonnes of theirs would count twice.
{{ config(meta={'likely_input': 'voc_quoted_emissions has rows of source 333 or 334, which are always computed.'}) }}

with emissions as (select * from {{ ref('voc_estimated_emissions') }})

select distinct scenario, fiscal_year, source_code
from emissions
where source_code in ('333', '334')
