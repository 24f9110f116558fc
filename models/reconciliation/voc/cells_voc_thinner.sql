-- Our figures for the intermediate tables of cleaning thinner (334), and for table 4-26.
{% set document = 'voc-fy2017' %}
{% set by_industry = ['fiscal_year', 'industry_code'] %}

with reported as (select * from {{ source('inputs', 'voc_thinner_tokyo_emissions') }}),

ratios as (select * from {{ ref('voc_thinner_ratios') }}),

thinner as (select * from {{ ref('voc_thinner_by_origin') }})

{% for product, origin in {'paint': '311', 'printing_ink': '312', 'adhesive': '313', 'reagent': '341'}.items() %}
    {{ cells(document, '334-1', 'reported', ['industry_group'], 'sum(' ~ product ~ '_t)', fixed={'measure': product}) }}
    union all
    {{ cells(document, '334-3', 'thinner', by_industry, 'sum(origin_t)', fixed={'measure': product},
        where="origin_source_code = '" ~ origin ~ "'", year=2017) }}
    union all
{% endfor %}
{{ cells(document, '334-1', 'reported', ['industry_group'], 'sum(thinner_t)', fixed={'measure': 'cleaning_thinner'}) }}
union all
{{ cells(document, '334-1', 'ratios', ['industry_group'], 'sum(products_t)',
    fixed={'measure': 'subtotal_four_products'}) }}
union all
{{ cells(document, '334-1', 'ratios', ['industry_group'], '100 * max(thinner_ratio)',
    fixed={'measure': 'thinner_ratio'}, totals=[]) }}
union all
{{ cells(document, '334-3', 'thinner', by_industry, 'sum(origin_t)',
    fixed={'measure': 'subtotal_four_products'}, year=2017) }}
union all
{{ cells(document, '334-3', 'thinner', by_industry, '100 * max(thinner_ratio)',
    fixed={'measure': 'thinner_ratio'}, totals=[], year=2017) }}
union all
{{ cells(document, '334-3', 'thinner', by_industry, 'sum(emission_t)',
    fixed={'measure': 'cleaning_thinner'}, year=2017) }}
union all
{{ cells(document, '4-26', 'thinner', {'related_source_code': 'origin_source_code', 'fiscal_year': 'fiscal_year'},
    'sum(emission_t)') }}
