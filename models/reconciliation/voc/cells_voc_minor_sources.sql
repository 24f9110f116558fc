-- Our figures for the working tables of asphalt, gloss coating, marking, surface treatment and refining.
{% set document = 'voc-fy2017' %}
{% set year = ['fiscal_year'] %}
{% set year_and_substance = ['fiscal_year', 'substance_code'] %}

with cutback as (select * from {{ ref('voc_asphalt_cutback_consumption') }}),

gloss_coating as (select * from {{ ref('voc_gloss_coating_emissions') }}),

marking as (select * from {{ ref('voc_marking_emissions') }}),

marking_shares as (select * from {{ source('inputs', 'voc_marking_shares') }}),

surface_use as (select * from {{ source('inputs', 'voc_surface_treatment_use') }}),

refining as (select * from {{ ref('voc_refining_emissions') }})

{{ cells(document, '326-1', 'cutback', year, '100 * sum(asphalt_fraction)', fixed={'measure': 'asphalt_share'}) }}
union all
{{ cells(document, '326-2', 'cutback', year, '100 * sum(asphalt_fraction)', fixed={'measure': 'asphalt_share'}) }}
union all
-- The later years of table 326-2 print the share in the row of cold mix: finding voc-326-swapped-rows.
{{ cells(document, '326-2', 'cutback', year, '100 * sum(asphalt_fraction)', fixed={'measure': 'cold_mix_production'}) }}
union all
{{ cells(document, '326-2', 'cutback', year, 'sum(cutback_thousand_t)', fixed={'measure': 'cutback_consumption'}) }}
union all
{{ cells(document, '327-1', 'gloss_coating', year, 'sum(emission_t)') }}
union all
{{ cells(document, '328-1', 'marking', year_and_substance, 'sum(emission_t)', fixed={'measure': 'emission'}) }}
union all
{{ cells(document, '328-1', 'marking_shares', ['substance_code'], 'sum(share_percent)',
    fixed={'measure': 'share', 'fiscal_year': 'all'}) }}
union all
{{ cells(document, '335-2', 'surface_use', year_and_substance, 'sum(use_t)') }}
union all
{{ cells(document, '411-1', 'refining', year, 'sum(emission_t)', fixed={'measure': 'emission'}) }}
