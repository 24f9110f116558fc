-- Our figures for the tables of source 312, printing ink.
{% set document = 'voc-fy2017' %}
{% set by_type = ['fiscal_year', 'ink_type'] %}
{% set by_purchaser = {'io_year': 'reference_year', 'demand_field': 'demand_field'} %}
{% set by_substance = ['fiscal_year', 'substance_code'] %}

with sales as (
    select *, sum(sales_million_yen) over (partition by scenario, fiscal_year) as all_million_yen
    from {{ source('inputs', 'voc_ink_sales') }}
),

purchases as (
    select *, sum(output_million_yen) over (partition by scenario, fiscal_year) as all_million_yen
    from {{ source('inputs', 'voc_ink_field_output') }}
),

shares as (select * from {{ ref('voc_ink_fitted_shares') }} where fitting = 'types_over_fields'),

rates as (select * from {{ ref('voc_ink_type_rates') }}),

solvent as (
    select *, sum(solvent_t) over (partition by scenario, fiscal_year) as all_t
    from {{ ref('voc_ink_solvent_sales') }}
),

uses as (select * from {{ source('inputs', 'voc_ink_solvent_use') }}),

factors as (select * from {{ ref('voc_ink_emission_factors') }}),

type_emissions as (select * from {{ ref('voc_ink_type_emissions') }} where ink_type is not null),

field_emissions as (select * from {{ ref('voc_ink_field_emissions') }} where demand_field is not null),

emissions as (select * from {{ ref('voc_ink_emissions') }} where industry_code is not null)

{% for name, measure in {
    'sales_value': 'sum(sales_million_yen)',
    'sales_value_share': '100 * sum(sales_million_yen / all_million_yen)',
    'sales_quantity': 'sum(sales_t)',
    'unit_price': '1000 * sum(sales_million_yen) / sum(sales_t)',
}.items() %}
    {{ cells(document, '312-3', 'sales', by_type, measure, fixed={'measure': name}) }}
    union all
{% endfor %}
{{ cells(document, '312-4', 'purchases', by_purchaser, 'sum(output_million_yen)',
    fixed={'measure': 'producer_price'}, totals=['demand_field']) }}
union all
{{ cells(document, '312-4', 'purchases', by_purchaser, '100 * sum(output_million_yen / all_million_yen)',
    fixed={'measure': 'share'}, totals=['demand_field']) }}
union all
{{ cells(document, '312-6', 'shares',
    {'fiscal_year': 'fiscal_year', 'ink_type': 'row_code', 'demand_field': 'column_code'},
    '100 * sum(share_fraction)', totals=['demand_field']) }}
union all
{% for name, measure in {
    'voc_content': '100 * sum(content_fraction)',
    'dilution_rate': '100 * sum(dilution_fraction)',
}.items() %}
    {{ cells(document, '312-7', 'rates', ['ink_type'], measure, fixed={'measure': name}, totals=[]) }}
    union all
    {{ cells(document, '312-9', 'solvent', by_type, measure, fixed={'measure': name}, totals=[]) }}
    union all
{% endfor %}
{% for name, measure in {
    'sales_quantity': 'sum(sales_t)',
    'ink_solvent': 'sum(sales_t * content_fraction)',
    'dilution_solvent': 'sum(sales_t * dilution_fraction)',
    'solvent_total': 'sum(solvent_t)',
    'solvent_share': '100 * sum(solvent_t / all_t)',
}.items() %}
    {{ cells(document, '312-9', 'solvent', by_type, measure, fixed={'measure': name}) }}
    union all
{% endfor %}
{{ cells(document, '312-10', 'uses', by_substance, 'sum(use_t)') }}
union all
{{ cells(document, '312-12', 'type_emissions', by_substance + ['ink_type'], 'sum(use_t)') }}
union all
{{ cells(document, '312-13', 'factors', ['fiscal_year'], '100 * sum(stated_factor_fraction)',
    fixed={'measure': 'emission_factor'}, where="ink_type = 'offset'") }}
union all
-- The last row of table 312-14 repeats the year of the row above it.
{{ cells(document, '312-14', 'factors',
    {'fiscal_year': 'fiscal_year', 'fiscal_year_as_printed': 'least(fiscal_year, max(fiscal_year) over () - 1)'},
    '100 * sum(stated_factor_fraction)', fixed={'measure': 'emission_factor'}, where="ink_type = 'gravure'",
    totals=[]) }}
union all
{{ cells(document, '312-15', 'rates', ['ink_type'], '100 * sum(fixed_factor_fraction)',
    fixed={'ink_subtype': 'total', 'measure': 'emission_factor'}, totals=[]) }}
union all
{{ cells(document, '312-16', 'factors', by_type, '100 * sum(stated_factor_fraction)', totals=[]) }}
union all
{{ cells(document, '312-17', 'type_emissions', by_substance + ['ink_type'], 'sum(emission_t)') }}
union all
{{ cells(document, '312-18', 'field_emissions', by_substance + ['demand_field'], 'sum(emission_t)') }}
union all
{{ cells(document, '312-19', 'emissions', by_substance + ['industry_code'], 'sum(emission_t)') }}
