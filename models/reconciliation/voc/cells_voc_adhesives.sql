-- Our figures for the tables of source 313, adhesives.
{% set document = 'voc-fy2017' %}
{% set by_industry = {'io_year': 'reference_year', 'demand_field': 'demand_field', 'industry_code': 'industry_code'} %}

with uses as (select * from {{ source('inputs', 'voc_adhesive_solvent_use') }}),

field_shipments as (select * from {{ source('inputs', 'voc_adhesive_field_shipments') }}),

shipments as (select * from {{ source('inputs', 'voc_adhesive_shipments') }}),

solvent as (select * from {{ ref('voc_adhesive_solvent_shipments') }}),

-- Table 313-9 has a fifth column, for the two mixed groups together.
solvent_columns as (
    select scenario, fiscal_year, demand_field, solvent_group, solvent_t from solvent
    union all
    select scenario, fiscal_year, demand_field, 'mixed_1_and_2' as solvent_group, solvent_t
    from solvent
    where solvent_group in ('mixed_1', 'mixed_2')
),

solvent_shares as (
    select *, sum(solvent_t) over (partition by scenario, fiscal_year, solvent_group) as all_t
    from solvent_columns
),

field_uses as (select * from {{ ref('voc_adhesive_field_use') }} where has_group),

sectors as (select * from {{ source('inputs', 'voc_adhesive_sector_output') }}),

shares as (select * from {{ ref('voc_adhesive_industry_shares') }}),

-- Tables 313-12 and 313-13 are keyed by the year of the input-output table. Each is read in the last year that it
-- serves, and filed under the document's last year, which is where `cells` looks.
editions as (
    select
        scenario, reference_year,
        max(fiscal_year) as served_year,
        max(max(fiscal_year)) over (partition by scenario) as fiscal_year
    from sectors
    group by scenario, reference_year
),

edition_output as (
    select editions.*, demand_field, industry_code, output_million_yen
    from editions
    inner join sectors on (editions.scenario, editions.served_year) = (sectors.scenario, sectors.fiscal_year)
),

edition_shares as (
    select editions.*, demand_field, industry_code, share_fraction
    from editions
    inner join shares on (editions.scenario, editions.served_year) = (shares.scenario, shares.fiscal_year)
),

emissions as (select * from {{ ref('voc_adhesive_emissions') }} where industry_code is not null)

{{ cells(document, '313-5', 'uses', ['fiscal_year', 'substance_code'], 'sum(use_t)') }}
union all
{{ cells(document, '313-6', 'field_shipments', ['fiscal_year', 'demand_field'], 'sum(shipments_thousand_t)') }}
union all
{{ cells(document, '313-7', 'shipments', ['fiscal_year', 'adhesive_type', 'demand_field'], 'sum(shipments_t)') }}
union all
{{ cells(document, '313-9', 'solvent_shares', ['fiscal_year', 'demand_field', 'solvent_group'],
    '100 * sum(solvent_t / all_t)', totals=[]) }}
union all
{{ cells(document, '313-11', 'field_uses', ['fiscal_year', 'demand_field', 'substance_code'], 'sum(use_t)') }}
union all
{{ cells(document, '313-12', 'edition_shares', by_industry, '100 * sum(share_fraction)', totals=['industry_code']) }}
union all
{{ cells(document, '313-13', 'edition_output', by_industry, 'sum(output_million_yen)',
    fixed={'io_sector_code': 'total', 'measure': 'producer_price'}, totals=['industry_code']) }}
union all
{{ cells(document, '313-13', 'edition_shares', by_industry, '100 * sum(share_fraction)',
    fixed={'io_sector_code': 'total', 'measure': 'share'}, totals=['industry_code']) }}
union all
{{ cells(document, '313-14', 'emissions', ['fiscal_year', 'industry_code', 'substance_code'], 'sum(emission_t)') }}
union all
{{ cells(document, '313-text', 'field_uses', [],
    "100 * sum(use_t) filter (where demand_field = 'laminating') / sum(use_t)",
    fixed={'constant': 'laminating_share_of_use'}) }}
