-- Our figures for the working tables of adhesives and tapes in prtr-fy2006.
{% set document = 'prtr-fy2006' %}
{% set field = {'fiscal_year': 'fiscal_year', 'adhesive_field': 'field_code'} %}
{% set solvent = {'fiscal_year': 'fiscal_year', 'substance_code': 'solvent_code'} %}
{% set item = {'io_item_code': 'io_item_code', 'industry_code': 'industry_code', 'adhesive_field': 'field_code'} %}
{% set industry = ['fiscal_year', 'industry_code'] %}

with shipments as (select * from {{ source('inputs', 'prtr_adhesive_shipments') }}),

solvents as (select * from {{ ref('prtr_adhesive_solvents') }}),

items as (
    select
        *,
        purchases_million_yen
        / nullif(sum(purchases_million_yen) over (partition by scenario, fiscal_year, field_code), 0) as share_fraction
    from {{ source('inputs', 'prtr_adhesive_purchases') }}
),

shares as (select * from {{ ref('prtr_adhesive_shares') }}),

tape_shares as (select * from {{ ref('prtr_tape_shares') }}),

-- Table 1-29 splits all solvents together, by the shares that split each substance.
solvents_by_industry as (
    select scenario, fiscal_year, field_code, industry_code, solvent_t * share_fraction as use_t
    from solvents
    inner join shares using (scenario, fiscal_year, field_code)
),

solvent_use as (select * from {{ source('inputs', 'prtr_adhesive_solvent_use') }}),

mix as (select * from {{ ref('prtr_adhesive_mix') }}),

tapes as (select * from {{ ref('prtr_tape_solvents') }}),

areas as (select * from {{ ref('prtr_tape_areas') }})

{{ cells(document, '1-24', 'shipments', dict(field, adhesive_type='adhesive_type'), 'sum(shipments_t)') }}
union all
{{ cells(document, '1-26', 'solvents', field, 'sum(solvent_t)') }}
union all
{{ cells(document, '1-28', 'items', item, '100 * sum(share_fraction)', fixed={'measure': 'share'}, totals=[]) }}
union all
{{ cells(document, '1-28', 'items', ['io_item_code', 'industry_code'], 'sum(purchases_million_yen)',
    fixed={'adhesive_field': 'all', 'measure': 'producer_price'}) }}
union all
{{ cells(document, '1-29', 'solvents_by_industry', dict(field, industry_code='industry_code'), 'sum(use_t)') }}
union all
{{ cells(document, '1-30', 'solvent_use', solvent, 'sum(use_t)', fixed={'measure': 'use'}) }}
union all
{{ cells(document, '1-30', 'mix', solvent, '100 * sum(share_fraction)', fixed={'measure': 'share'}) }}
union all
{{ cells(document, '1-31', 'tapes', solvent, 'sum(surveyed_t)', fixed={'measure': 'release_surveyed'}) }}
union all
{{ cells(document, '1-31', 'tapes', solvent, 'sum(release_t)', fixed={'measure': 'release_corrected'}) }}
union all
{{ cells(document, '1-32', 'areas', industry + ['tape_type'], 'sum(shipments_m2)') }}
union all
{{ cells(document, '1-33', 'areas', industry, 'sum(shipments_m2)', fixed={'measure': 'shipments'}) }}
union all
{{ cells(document, '1-33', 'tape_shares', industry, '100 * sum(share_fraction)', fixed={'measure': 'share'}) }}
