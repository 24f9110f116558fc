-- Our figures for the tables of source 102. cells_voc_results has table 102-8.
{% set document = 'voc-fy2017' %}
{% set by_product = ['fiscal_year', 'product'] %}

with bread as (select * from {{ source('inputs', 'voc_bread_production') }}),

liquors as (select * from {{ source('inputs', 'voc_liquor_production') }}),

emissions as (select * from {{ ref('voc_fermentation_emissions') }})

{{ cells(document, '102-4', 'bread', by_product, 'sum(production_thousand_t)') }}
union all
{{ cells(document, '102-5', 'liquors', by_product, 'sum(production_thousand_kl)') }}
union all
{{ cells(document, '102-6', 'emissions', by_product, 'sum(emission_t)', where="product_group = 'bread'") }}
union all
{{ cells(document, '102-7', 'emissions', by_product, 'sum(emission_t)', where="product_group = 'liquor'") }}
