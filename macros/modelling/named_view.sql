{#
    One scenario of a fact, with the names of its codes joined in: the SQL of every model in models/marts/named/.
    It selects the columns that the model's YAML lists, in that order, so none can lack a description.
#}
{% macro named_view(fact, scenario) -%}
    {#- A key, its dimension, and what the dimension gives beside the two names. #}
    {%- set prefecture = ('prefecture_code', 'dim_prefecture', ['iso_code', 'region_ja', 'region_en']) %}
    {%- set medium = ('medium', 'dim_medium', []) %}
    {%- set estimation_method = ('estimation_method', 'dim_prtr_estimation_method', []) %}
    {%- set prtr_source = ('source_code', 'dim_prtr_source', []) %}
    {%- set prtr_industry = ('industry_code', 'dim_prtr_industry', []) %}
    {%- set prtr_substance = ('substance_code', 'dim_prtr_substance', []) %}
    {%- set inflow_source = ('inflow_source', 'dim_sewage_inflow_source', []) %}
    {%- set rate_method = ('rate_method', 'dim_sewage_rate_method', []) %}
    {%- set voc_source = ('source_code', 'dim_voc_source', ['category_ja', 'category_en']) %}
    {%- set voc_industry = ('industry_code', 'dim_voc_industry', []) %}
    {%- set voc_substance = ('substance_code', 'dim_voc_substance', ['class_ja', 'class_en', 'carbon_number']) %}
    {%- set dimensions = {
        'prtr_below_threshold': [estimation_method, prtr_source, prtr_industry, prtr_substance],
        'prtr_below_threshold_by_prefecture': [prefecture, prtr_industry, prtr_substance, medium],
        'sewage_inflow': [prefecture, prtr_substance, inflow_source],
        'sewage_transfer_rates': [prtr_substance, rate_method],
        'sewage_releases': [prefecture, prtr_substance, medium],
        'voc_by_industry': [voc_source, voc_industry],
        'voc_by_substance': [voc_source, voc_substance],
        'voc_by_prefecture': [prefecture, voc_source, voc_industry],
        'voc_detail': [prefecture, voc_source, voc_industry, voc_substance],
    }[fact] -%}
{{ config(materialized='view') }}
with facts as (select * from {{ ref(fact) }})
    {%- for key, dimension, attributes in dimensions %}
        {%- set subject = key | replace('_code', '') %},

{{ subject }}_names as (
    select {{ ([key] + attributes) | join(', ') }},
        name_ja as {{ subject }}_name_ja,
        name_en as {{ subject }}_name_en
    from {{ ref(dimension) }}
)
    {%- endfor %}

select {{ model.columns | join(', ') if execute and model is defined else '*' }}
from facts
    {%- for key, dimension, attributes in dimensions %}
left join {{ key | replace('_code', '') }}_names using ({{ key }})
    {%- endfor %}
where scenario = '{{ scenario }}'
{%- endmacro %}
