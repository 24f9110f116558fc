-- Our figures for the intermediate tables of reagents (341).
{% set document = 'voc-fy2017' %}

with reagents as (select * from {{ ref('voc_reagent_use') }}),

industries as (select * from {{ source('inputs', 'voc_source_industries') }} where source_code = '341'),

emissions as (select * from {{ ref('voc_primary_emissions') }} where source_code = '341')

{{ cells(document, '341-3', 'reagents', ['substance_code'], 'sum(ratio_percent)',
    fixed={'measure': 'ratio_to_dichloromethane'}, totals=[]) }}
union all
{{ cells(document, '341-6', 'industries', ['fiscal_year'], 'sum(share_percent)', fixed={'industry_code': 'total'}) }}
union all
{{ cells(document, '341-7', 'emissions', ['fiscal_year', 'industry_code', 'substance_code'], 'sum(emission_t)',
    year=2017) }}
