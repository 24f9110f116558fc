-- Our figures for the tables of source 311, paint.
{% set document = 'voc-fy2017' %}

with by_field as (select * from {{ ref('voc_paint_field_emissions') }}),

shares as (
    select *, {{ share_of('share_percent', ['demand_field']) }} as share_fraction
    from {{ source('inputs', 'voc_paint_field_industries') }}
),

emissions as (select * from {{ ref('voc_paint_emissions') }})

{{ cells(document, '311-4', 'by_field', ['fiscal_year', 'demand_field', 'substance_code'], 'sum(emission_t)') }}
union all
{{ cells(document, '311-5', 'shares', ['fiscal_year', 'demand_field'], '100 * sum(share_fraction)',
    fixed={'measure': 'share', 'industry_code': 'total'}, totals=[]) }}
union all
{{ cells(document, '311-5', 'emissions', ['fiscal_year', 'industry_code'], 'sum(emission_t)',
    fixed={'measure': 'emission', 'demand_field': 'total'}) }}
