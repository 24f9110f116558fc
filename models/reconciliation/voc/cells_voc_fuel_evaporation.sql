-- Our figures for the tables of source 201. cells_voc_results has the rest of table 201-18.
{% set document = 'voc-fy2017' %}
{% set by_substance = ['fiscal_year', 'substance_code'] %}
{% set by_prefecture = ['fiscal_year', 'prefecture_code'] %}
{% set by_month = ['fiscal_year', 'prefecture_code', 'month'] %}
{% set by_industry = ['fiscal_year', 'source_code', 'industry_code'] %}

with analyses as (select * from {{ source('inputs', 'voc_gasoline_vapour_analyses') }}),

shares as (select * from {{ ref('voc_gasoline_vapour_shares') }}),

emissions as (select * from {{ ref('voc_fuel_evaporation_emissions') }}),

gas_works as (select * from {{ source('inputs', 'voc_gas_works_vapour') }}),

delivery as (select * from {{ ref('voc_delivery_loss_factors') }}),

refuelling as (select * from {{ ref('voc_refuelling_loss_factors') }}),

sales as (select * from {{ source('inputs', 'gasoline_sales') }}),

stations as (select * from {{ ref('voc_service_station_emissions') }})

{{ cells(document, '201-3', 'analyses', ['substance_code', 'gasoline_grade', 'season'], 'sum(content_percent)',
    totals=['substance_code']) }}
union all
{{ cells(document, '201-4', 'analyses', {'substance_code': 'substance_code', 'measure': "season || '_share'"},
    'sum(content_percent)', where="gasoline_grade = 'regular'", totals=['substance_code']) }}
union all
{{ cells(document, '201-4', 'shares', ['substance_code'], 'sum(content_percent)', fixed={'measure': 'mean_share'}) }}
union all
{{ cells(document, '201-4', 'shares', ['substance_code'], '100 * sum(share_fraction)',
    fixed={'measure': 'normalised_share'}) }}
union all
{{ cells(document, '201-6', 'emissions', by_substance, 'sum(emission_t)', where="facility = 'refineries_depots'") }}
union all
{{ cells(document, '201-7', 'gas_works', by_substance, 'sum(reported_t)') }}
union all
{{ cells(document, '201-11', 'delivery', by_month, 'sum(delivery_kg_per_kl)', totals=[]) }}
union all
{{ cells(document, '201-12', 'sales', by_prefecture, 'sum(sales_thousand_kl)') }}
union all
{{ cells(document, '201-13', 'stations', by_prefecture, 'sum(delivery_t)') }}
union all
{{ cells(document, '201-16', 'refuelling', by_month, 'sum(refuelling_kg_per_kl)', totals=[]) }}
union all
{{ cells(document, '201-17', 'stations', by_prefecture, 'sum(refuelling_t)') }}
union all
{{ cells(document, '201-18', 'stations', by_industry, 'sum(delivery_t)', totals=[],
    fixed={'breakdown': 'delivery_loss', 'substance_code': 'total'}) }}
union all
{{ cells(document, '201-18', 'stations', by_industry, 'sum(refuelling_t)', totals=[],
    fixed={'breakdown': 'refuelling_loss', 'substance_code': 'total'}) }}
