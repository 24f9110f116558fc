-- Our figures for the tables of prtr-fy2006 on sterilants, surface treatment and reagents.
{% set document = 'prtr-fy2006' %}
{% set industry = ['fiscal_year', 'source_code', 'industry_code'] %}

with sterilant_use as (select * from {{ ref('prtr_sterilant_use') }}),

fluoride_use as (select * from {{ ref('prtr_fluorine_by_compound') }}),

reagent_demand as (select * from {{ source('inputs', 'prtr_reagent_demand') }}),

surveyed as (select * from {{ source('inputs', 'prtr_surveyed_handling') }}),

shares as (select * from {{ ref('prtr_handling_shares') }}),

sterilants as (select * from {{ ref('prtr_total_releases') }} where source_code = 'sterilants'),

surface_treatment as (select * from {{ ref('prtr_total_releases') }} where source_code = 'surface_treatment'),

reagents as (select * from {{ ref('prtr_total_releases') }} where source_code = 'reagents')

{% for source_code, table_ids, text_id, constant in [
    ('sterilants', ['1-106', '1-107'], '3-9', 'sterilant_release'),
    ('surface_treatment', ['1-111', '1-112'], '3-10', 'surface_treatment_release'),
    ('reagents', ['1-116', '1-117'], '3-11', 'reagent_release'),
] %}
    {% for table_id in table_ids %}
        {% for name, relation, measure in [
            ('site_count', 'surveyed', 'sum(sites)'),
            ('handled', 'surveyed', 'sum(handled_kg)'),
            ('share', 'shares', '100 * sum(share_fraction)'),
        ] %}
            {{ cells(document, table_id, relation, industry, measure,
                fixed={'measure': name, 'substance_code': 'all'}, totals=['industry_code']) }}
            union all
        {% endfor %}
        {{ cells(document, table_id, source_code, industry + ['substance_code'], 'sum(all_businesses_kg)',
            fixed={'measure': 'release'}, totals=['industry_code']) }}
        union all
    {% endfor %}
    {{ cells(document, text_id, source_code, [], 'sum(all_businesses_kg) / 1000', fixed={'constant': constant}) }}
    union all
{% endfor %}
{{ cells(document, '3-9', 'sterilant_use', [], 'sum(shipments_t)', fixed={'constant': 'ethylene_oxide_shipments'}) }}
union all
{{ cells(document, '3-9', 'sterilant_use', [], 'sum(use_t)', fixed={'constant': 'ethylene_oxide_use_covered'}) }}
union all
{% for name, measure in [('shipments_compound', 'sum(shipments_t)'), ('shipments_element', 'sum(use_t)')] %}
    {{ cells(document, '1-110', 'fluoride_use', ['fiscal_year', 'compound'], measure, fixed={'measure': name}) }}
    union all
{% endfor %}
{{ cells(document, '1-115', 'reagent_demand', ['fiscal_year', 'substance_code'], 'sum(demand_t)') }}
