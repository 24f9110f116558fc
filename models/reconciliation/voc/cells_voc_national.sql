-- Our figures for the national tables of the VOC inventory: chapter 7 and annex 1.
{% set document = 'voc-fy2017' %}
{% set by_source = ['source_code', 'fiscal_year'] %}
{% set by_carbon_number = ['carbon_number', 'fiscal_year'] %}
{% set emission = {'measure': 'emission'} %}
{% set reduction = {'measure': 'reduction_from_2000'} %}

with by_industry as (select * from {{ ref('voc_by_industry') }}),

substances as (select * from {{ ref('voc_totals_by_substance') }}),

classes as (select * from {{ ref('voc_totals_by_substance_class') }}),

carbon_totals as (select * from {{ ref('voc_totals_by_carbon_number') }}),

nation as (select * from {{ ref('voc_change') }}),

sources as (select * from {{ ref('voc_change_by_source') }}),

industry_totals as (select * from {{ ref('voc_totals_by_industry') }}),

industry_changes as (select * from {{ ref('voc_change_by_industry') }}),

-- Table 7-6 gives two industries under half a tonne of reagents, which table 341-9, our only evidence, prints as 0.
industries as (
    select scenario, fiscal_year, industry_code, emission_t
    from industry_totals
    union all
    select scenario, fiscal_year, industry_code, 0 as emission_t
    from nation
    cross join unnest(array['33', '85']) as industry_code
    where fiscal_year between 2013 and 2016
),

-- Beside each source's change, the nation's, of which the tables give its share.
source_changes as (
    select
        sources.*,
        nation.emission_t as national_t,
        nation.change_from_base_t as national_change_from_base_t,
        nation.change_from_previous_t as national_change_from_previous_t
    from sources
    inner join nation using (scenario, fiscal_year)
    union all
    select
        scenario, fiscal_year, 'total' as source_code, emission_t,
        base_fiscal_year, base_t, change_from_base_t, change_from_base_percent,
        previous_fiscal_year, previous_t, change_from_previous_t, change_from_previous_percent,
        emission_t as national_t,
        change_from_base_t as national_change_from_base_t,
        change_from_previous_t as national_change_from_previous_t
    from nation
),

-- A carbon number counts in its own row, in the total and, if it is known, in the subtotal of table 7-5.
carbon_rows as (
    select
        scenario, fiscal_year, printed_row as carbon_number,
        sum(emission_t) as emission_t,
        sum(carbon_weighted_t) as carbon_weighted_t
    from carbon_totals
    cross join
        unnest(array[
            case when carbon_number >= 16 then '16_plus' else coalesce(carbon_number::text, 'unknown') end,
            case when carbon_number is not null then 'subtotal_known' end,
            'total'
        ]) as printed_row
    where printed_row is not null
    group by scenario, fiscal_year, printed_row
),

carbon_numbers as (
    select
        *,
        first_value(emission_t) over years as base_t,
        first_value(carbon_weighted_t) over years as base_weighted_t
    from carbon_rows
    window years as (partition by scenario, carbon_number order by fiscal_year)
)

{{ cells(document, '7-1', 'source_changes', by_source, '-sum(change_from_base_percent)', reduction, totals=[]) }}
{% for table_id in ['7-1', '7-2', '7-11', '7-12'] %}
    union all
    {{ cells(document, table_id, 'source_changes', by_source, 'sum(emission_t)', emission, totals=[]) }}
{% endfor %}
union all
{{ cells(document, '7-2', 'source_changes', by_source, 'sum(change_from_previous_percent)',
    {'measure': 'change_rate'}, totals=[]) }}
union all
{{ cells(document, '7-2', 'source_changes', by_source, '100 * sum(emission_t / national_t)',
    {'measure': 'share_of_total'}, totals=[]) }}
{% for table_id, change in [('7-11', 'change_from_base'), ('7-12', 'change_from_previous')] %}
    union all
    {{ cells(document, table_id, 'source_changes', by_source, 'sum(' ~ change ~ '_t)',
        {'measure': 'change'}, totals=[]) }}
    union all
    {{ cells(document, table_id, 'source_changes', by_source, 'sum(' ~ change ~ '_percent)',
        {'measure': 'change_rate'}, totals=[]) }}
    union all
    {{ cells(document, table_id, 'source_changes', by_source,
        '100 * sum(' ~ change ~ '_t / nullif(national_' ~ change ~ '_t, 0))',
        {'measure': 'contribution_to_total_change'}, totals=[]) }}
{% endfor %}
union all
{{ cells(document, '7-3', 'classes', {'substance_class': 'class_code', 'fiscal_year': 'fiscal_year'},
    'sum(emission_t)') }}
union all
{{ cells(document, '7-4', 'carbon_numbers', by_carbon_number, 'sum(emission_t)', emission, totals=[]) }}
union all
{{ cells(document, '7-4', 'carbon_numbers', by_carbon_number, '100 * sum(1 - emission_t / nullif(base_t, 0))',
    reduction, totals=[]) }}
union all
{{ cells(document, '7-5', 'carbon_numbers', by_carbon_number, 'sum(carbon_weighted_t)',
    {'measure': 'carbon_weighted_emission'}, totals=[]) }}
union all
{{ cells(document, '7-5', 'carbon_numbers', by_carbon_number,
    '100 * sum(1 - carbon_weighted_t / nullif(base_weighted_t, 0))', reduction, totals=[]) }}
union all
{{ cells(document, '7-6', 'industries', ['industry_code', 'fiscal_year'], 'sum(emission_t)', emission) }}
union all
{{ cells(document, '7-6', 'industry_changes', ['industry_code', 'fiscal_year'],
    '-100 * sum(change_from_base_t) / nullif(sum(base_t), 0)', reduction) }}
union all
{{ cells(document, '7-13', 'by_industry', ['source_code', 'industry_code', 'fiscal_year'], 'sum(emission_t)') }}
union all
{{ cells(document, 'A1', 'substances', ['substance_code', 'fiscal_year'], 'sum(emission_t)') }}
