-- Our figures for the working tables of paint and of paint remover in prtr-fy2006.
{% set document = 'prtr-fy2006' %}
{% set field = {'fiscal_year': 'fiscal_year', 'paint_field': 'field_code'} %}
{% set type_and_field = dict(field, paint_type='paint_type') %}
{% set field_and_substance = dict(field, substance_code='substance_code') %}
{% set example_keys = ['fiscal_year', 'substance_code', 'paint_type'] %}
{% set item = {'io_item_code': 'io_item_code', 'paint_field': 'field_code', 'industry_code': 'industry_code'} %}
{% set remover_keys = ['fiscal_year', 'source_code', 'substance_code', 'industry_code'] %}

with shipments as (select * from {{ source('inputs', 'prtr_paint_shipments') }}),

uses as (select * from {{ ref('prtr_paint_use') }}),

releases as (select * from {{ ref('prtr_paint_releases') }}),

example as (select * from {{ source('inputs', 'prtr_paint_nonpoint_example') }}),

makers as (select * from {{ ref('prtr_paint_maker_solvents') }}),

items as (
    select
        *,
        purchases_million_yen
        / nullif(sum(purchases_million_yen) over (partition by scenario, fiscal_year, field_code), 0) as share_fraction
    from {{ source('inputs', 'prtr_paint_purchases') }}
),

shares as (select * from {{ ref('prtr_paint_shares') }}),

rates as (select * from {{ source('inputs', 'prtr_paint_release_rates') }}),

field_shipments as (select * from {{ ref('prtr_paint_field_shipments') }}),

remover as (
    select *
    from {{ ref('prtr_remover_releases') }}
    inner join {{ ref('prtr_remover_shares') }} using (scenario, fiscal_year, industry_code)
)

{{ cells(document, '1-07', 'shipments', type_and_field, 'sum(shipments_t)') }}
union all
{{ cells(document, '1-10', 'uses', field_and_substance, 'sum(use_t)') }}
union all
{{ cells(document, '1-11', 'example', example_keys, 'sum(shipments_t * content_percent / 100)',
    fixed={'measure': 'use'}, totals=[]) }}
{% for name, column in [('use_all_fields', 'all_fields_t'), ('use_nonpoint', 'nonpoint_t'), ('use_covered', 'use_t')] %}
    union all
    {{ cells(document, '1-13', 'makers', ['fiscal_year', 'substance_code'], 'sum(' ~ column ~ ')',
        fixed={'measure': name}, totals=[]) }}
{% endfor %}
union all
{{ cells(document, '1-14', 'releases', field_and_substance, 'sum(all_businesses_kg) / 1000',
    fixed={'measure': 'release'}) }}
union all
{{ cells(document, '1-15', 'items', item, '100 * sum(share_fraction)', fixed={'measure': 'share'}, totals=[]) }}
union all
{{ cells(document, '1-16', 'shares', {'paint_field': 'field_code', 'industry_code': 'industry_code'},
    '100 * sum(share_fraction)') }}
union all
{{ cells(document, '1-20', 'rates', field, 'sum(release_percent)', totals=[]) }}
union all
{{ cells(document, '1-21', 'shipments', type_and_field, 'sum(shipments_t)') }}
union all
{{ cells(document, '1-100', 'field_shipments', field, 'sum(shipments_t)') }}
{% for table_id in ['1-102', '1-103'] %}
    union all
    {{ cells(document, table_id, 'remover', remover_keys, '100 * sum(share_fraction)',
        fixed={'measure': 'share'}, totals=['industry_code']) }}
    union all
    {{ cells(document, table_id, 'remover', remover_keys, 'sum(all_businesses_kg) / 1000',
        fixed={'measure': 'release'}, totals=['industry_code']) }}
{% endfor %}
