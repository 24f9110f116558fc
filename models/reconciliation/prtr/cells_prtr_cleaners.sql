-- Our figures for the working tables of industrial cleaners in prtr-fy2006.
{% set document = 'prtr-fy2006' %}
{% set substance = ['fiscal_year', 'substance_code'] %}
{% set field = {'cleaning_field': 'field_code', 'substance_code': 'substance_code'} %}
{% set pair = ['industry_code', 'substance_code'] %}

with demand as (select * from {{ source('inputs', 'prtr_chlorinated_demand') }}),

sales as (select * from {{ source('inputs', 'prtr_degreasing_sales') }}),

field_shares as (select * from {{ ref('prtr_degreasing_shares') }}),

reported as (
    select
        *,
        release_t
        / nullif(sum(release_t) over (partition by scenario, fiscal_year, substance_code), 0) as share_fraction
    from {{ source('inputs', 'prtr_chlorinated_reported_releases') }}
),

shares as (select * from {{ ref('prtr_cleaner_shares') }}),

degreasing as (
    select
        scenario, fiscal_year, field_code, substance_code, industry_code,
        field_shares.share_fraction * shares.share_fraction as share_fraction
    from field_shares
    inner join shares using (scenario, fiscal_year, field_code, substance_code)
),

merged as (select * from {{ source('inputs', 'prtr_merged_industries') }}),

uses as (
    select
        scenario, fiscal_year, product, substance_code, use_t,
        coalesce(filed_industry_code, industry_code) as industry_code
    from {{ ref('prtr_cleaner_releases') }}
    left join merged using (scenario, fiscal_year, industry_code)
    where use_t > 0
),

surfactants as (select * from {{ source('inputs', 'prtr_surfactant_sales') }}),

purchases as (select * from {{ source('inputs', 'prtr_surfactant_purchases') }}),

rates as (select * from {{ ref('prtr_surveyed_fractions') }} where source_code = 'industrial_cleaners')

{{ cells(document, '1-54', 'demand', substance, 'sum(degreasing_t + dry_cleaning_t + other_t)',
    fixed={'solvent_use': 'total'}) }}
union all
{{ cells(document, '1-55', 'sales', field, 'sum(sales_t)', fixed={'fiscal_year': '1999', 'measure': 'sales'}) }}
union all
{{ cells(document, '1-55', 'field_shares', field, '100 * sum(share_fraction)',
    fixed={'fiscal_year': '1999', 'measure': 'share'}) }}
union all
{{ cells(document, '1-57', 'reported', pair, 'sum(release_t)',
    fixed={'fiscal_year': '2005', 'measure': 'reported_release'}) }}
union all
{{ cells(document, '1-57', 'reported', pair, '100 * sum(share_fraction)',
    fixed={'fiscal_year': '2005', 'measure': 'share'}) }}
union all
{{ cells(document, '1-58', 'degreasing', dict(field, industry_code='industry_code'), '100 * sum(share_fraction)') }}
union all
{{ cells(document, '1-59', 'uses', ['fiscal_year'] + pair, 'sum(use_t)', where="product = 'chlorinated_solvent'") }}
union all
{{ cells(document, '1-60', 'surfactants', substance, 'sum(sales_t)', fixed={'surfactant_field': 'total'}) }}
union all
{{ cells(document, '1-63', 'purchases', ['industry_code'], 'sum(purchases_million_yen)') }}
union all
{{ cells(document, '1-64', 'shares', {'industry_code': 'industry_code', 'surfactant_field': 'field_code'},
    '100 * sum(share_fraction)', where="product = 'surfactant'") }}
union all
{{ cells(document, '1-65', 'uses', ['fiscal_year'] + pair, 'sum(use_t)', where="product = 'surfactant'") }}
union all
{{ cells(document, '1-66', 'rates', substance, '100 * sum(release_fraction)',
    fixed={'measure': 'release_rate'}, totals=[]) }}
