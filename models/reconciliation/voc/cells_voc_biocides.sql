-- Our figures for the tables of sources 316, 317 and 423. cells_voc_results has their result tables.
{% set document = 'voc-fy2017' %}
{% set by_use = ['fiscal_year', 'fumigant_use'] %}

with pesticides as (select * from {{ ref('voc_pesticide_emissions') }}),

shipments as (select * from {{ source('inputs', 'voc_methyl_bromide_shipments') }}),

fumigants as (select * from {{ ref('voc_fumigant_emissions') }}),

emissions as (select * from {{ ref('voc_source_emissions') }}),

pesticide_cells as (
    {{ cells(document, '316-4', 'pesticides',
        {'fiscal_year': 'fiscal_year', 'substance_code': 'substance_code', 'product': 'product', 'user': 'user_group'},
        'sum(emission_t)') }}
),

totals as (
    select
        scenario, fiscal_year, source_code,
        sum(emission_t) as emission_t,
        bool_and(basis = 'quoted') as is_quoted
    from emissions
    group by scenario, fiscal_year, source_code
),

-- The summary sheets set a source against the whole inventory, and against its own first year.
summaries as (
    select
        *,
        100 * emission_t / nullif(sum(emission_t) over (partition by scenario, fiscal_year), 0) as share_percent,
        100 * (emission_t / nullif(first_value(emission_t) over series, 0) - 1) as change_percent
    from totals
    window series as (partition by scenario, source_code order by fiscal_year)
)

-- Table 316-4 prints 16 for 15 at the head of a substance code, and drops a zero at its end.
select
    document, table_id,
    keys || jsonb_build_object(
        'substance_code_as_printed',
        regexp_replace(regexp_replace(keys ->> 'substance_code', '^15-', '16-'), '-0(\d)$', '-\1')
    ) as keys,
    computed, is_restated
from pesticide_cells
{% for code, change, sign in [('316', 'reduction', '-'), ('317', 'increase', '')] %}
    {% set of_source = "source_code = '" ~ code ~ "'" %}
    union all
    {{ cells(document, code ~ '-text', 'summaries', [], 'sum(emission_t)', where=of_source,
        fixed={'constant': 'emission_fy2017'}, restated='bool_and(is_quoted)') }}
    union all
    {{ cells(document, code ~ '-text', 'summaries', [], 'sum(share_percent)', where=of_source,
        fixed={'constant': 'share_of_inventory_fy2017'}) }}
    union all
    {{ cells(document, code ~ '-text', 'summaries', [], sign ~ 'sum(change_percent)', where=of_source,
        fixed={'constant': change ~ '_since_fy2000'}, restated='bool_and(is_quoted)') }}
{% endfor %}
union all
{{ cells(document, '423-1', 'shipments', by_use, 'sum(shipments_t)') }}
union all
{{ cells(document, '423-2', 'fumigants', by_use, 'sum(fumigant_t)') }}
union all
{{ cells(document, '423-3', 'fumigants', by_use, 'sum(emission_t)') }}
