{#
    One scenario of a fact, with the names of its codes joined in: the SQL of every model in models/marts/named/.
    A published view takes a new column only at its end.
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
    {%- set dimensions, measures = {
        'prtr_below_threshold': (
            [estimation_method, prtr_source, prtr_industry, prtr_substance],
            'all_businesses_kg, small_business_kg, small_handling_kg, release_kg, basis'
        ),
        'prtr_below_threshold_by_prefecture': ([prefecture, prtr_industry, prtr_substance, medium], 'release_kg, basis'),
        'sewage_inflow': ([prefecture, prtr_substance, inflow_source], 'inflow_kg, basis'),
        'sewage_transfer_rates': ([prtr_substance, rate_method], 'air_fraction, water_fraction, basis'),
        'sewage_releases': ([prefecture, prtr_substance, medium], 'gross_kg, release_kg, basis'),
        'sewage_releases_by_prefecture': ([prefecture, prtr_substance, medium], 'release_kg, is_approximate'),
        'voc_by_industry': ([voc_source, voc_industry], 'emission_t, before_controls_t, basis'),
        'voc_by_substance': ([voc_source, voc_substance], 'emission_t, ozone_potential_t, has_mir, basis'),
        'voc_by_prefecture': ([prefecture, voc_source, voc_industry], 'emission_t, basis, is_approximate'),
        'voc_detail': (
            [prefecture, voc_source, voc_industry, voc_substance],
            'emission_t, ozone_potential_t, has_mir, basis, is_approximate'
        ),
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

select
    scenario, fiscal_year,
    {%- for key, dimension, attributes in dimensions %}
        {%- set subject = key | replace('_code', '') %}
    {{ ([key, subject ~ '_name_ja', subject ~ '_name_en'] + attributes) | join(', ') }},
    {%- endfor %}
    {{ measures }}
from facts
    {%- for key, dimension, attributes in dimensions %}
left join {{ key | replace('_code', '') }}_names using ({{ key }})
    {%- endfor %}
where scenario = '{{ scenario }}'
{%- endmacro %}
