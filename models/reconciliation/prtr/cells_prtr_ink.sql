-- Our figures for the working tables of printing ink in prtr-fy2006.
{% set document = 'prtr-fy2006' %}
{% set ink_type = ['fiscal_year', 'ink_type'] %}
{% set industry = ['fiscal_year', 'industry_code'] %}
{% set item = {'ink_field': 'field_code', 'io_item_code': 'io_item_code', 'industry_code': 'industry_code'} %}
{% set solvent = {'substance_code': 'solvent_code'} %}
{% set gravure = "ink_type = 'gravure'" %}

with rounding as (select * from {{ source('inputs', 'prtr_rounded_shares') }} where step_code = 'ink_trade'),

trade as (
    select
        scenario, fiscal_year,
        round((makers_million_yen / nullif(demand_million_yen, 0))::numeric, decimals_count::int) as trade_fraction
    from {{ source('inputs', 'prtr_ink_demand') }}
    inner join rounding using (scenario, fiscal_year)
),

gross as (
    select *
    from {{ source('inputs', 'prtr_ink_gross_shipments') }}
    inner join trade using (scenario, fiscal_year)
),

items as (
    select
        *,
        purchases_million_yen
        / nullif(sum(purchases_million_yen) over (partition by scenario, fiscal_year), 0) as share_fraction
    from {{ source('inputs', 'prtr_ink_purchases') }}
    inner join {{ source('inputs', 'prtr_ink_field_industries') }} using (scenario, fiscal_year, field_code)
),

sales as (select * from {{ source('inputs', 'prtr_ink_sales') }}),

-- The total of table 1-43 leaves out varnish, and its subtotal newspaper ink as well.
sales_rows as (
    select scenario, fiscal_year, ink_type, sales_t, sales_million_yen from sales
    union all
    select scenario, fiscal_year, 'total' as ink_type, sales_t, sales_million_yen from sales
    where ink_type <> 'varnish'
    union all
    select scenario, fiscal_year, 'subtotal_general' as ink_type, sales_t, sales_million_yen from sales
    where ink_type not in ('varnish', 'newspaper')
),

shipments as (select * from {{ source('inputs', 'prtr_ink_quoted_shipments') }}),

solvents as (select * from {{ ref('prtr_ink_solvents') }}),

weights as (
    select scenario, fiscal_year, ink_type, industry_code, shipments_t as weight
    from shipments
    inner join {{ source('inputs', 'prtr_ink_field_industries') }} using (scenario, fiscal_year, field_code)
),

shares as (select * from {{ ref('prtr_ink_shares') }}),

uses as (select * from {{ ref('prtr_ink_releases') }}),

rates as (select * from {{ ref('prtr_ink_fractions') }})

{{ cells(document, '1-40', 'gross', ink_type, 'sum(shipments_t)', fixed={'measure': 'shipments_gross'}) }}
union all
{{ cells(document, '1-40', 'gross', ink_type, 'sum(shipments_t * (1 - trade_fraction))',
    fixed={'measure': 'shipments_net'}) }}
union all
{{ cells(document, '1-41', 'items', item, 'sum(purchases_million_yen)', fixed={'measure': 'producer_price'}) }}
union all
{{ cells(document, '1-41', 'items', item, '100 * sum(share_fraction)', fixed={'measure': 'share'}) }}
{% for name, measure in [
    ('sales_quantity', 'sum(sales_t)'),
    ('sales_value', 'sum(sales_million_yen)'),
    ('unit_price', '1000 * sum(sales_million_yen) / nullif(sum(sales_t), 0)'),
] %}
    union all
    {{ cells(document, '1-43', 'sales_rows', ink_type, measure, fixed={'measure': name}, totals=[]) }}
{% endfor %}
union all
{{ cells(document, '1-44', 'shipments',
    {'fiscal_year': 'fiscal_year', 'ink_type': 'ink_type', 'ink_field': 'field_code'}, 'sum(shipments_t)') }}
union all
{{ cells(document, '1-45', 'solvents', solvent, 'sum(surveyed_t)', fixed={'fiscal_year': '2005'}) }}
union all
{{ cells(document, '1-45', 'solvents', solvent, 'sum(use_t)', fixed={'fiscal_year': '2006'}) }}
union all
{{ cells(document, '1-46', 'weights', industry, 'sum(weight)',
    fixed={'measure': 'gravure_ink', 'substance_code': 'all'}, where=gravure) }}
union all
{{ cells(document, '1-46', 'shares', industry, '100 * sum(share_fraction)',
    fixed={'measure': 'share', 'substance_code': 'all'}, where=gravure) }}
union all
{{ cells(document, '1-46', 'uses', industry + ['substance_code'], 'sum(use_t)', fixed={'measure': 'use'}) }}
union all
{{ cells(document, '1-47', 'rates', ink_type, '100 * sum(ink_release_fraction)',
    fixed={'measure': 'release_rate'}, totals=[]) }}
union all
{{ cells(document, '1-51', 'solvents', solvent, 'sum(surveyed_t)',
    fixed={'fiscal_year': '2005', 'measure': 'use_surveyed'}) }}
union all
{{ cells(document, '3-3', 'trade', {'constant': "'ink_intra_trade_share'"}, '100 * sum(trade_fraction)', totals=[]) }}
union all
{{ cells(document, '3-3', 'solvents', {'constant': "'ink_growth'"}, '100 * max(growth_fraction)', totals=[]) }}
