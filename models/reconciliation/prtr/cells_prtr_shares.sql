-- Our figures for the tables on p and q, in both editions.
{% set size = {'industry_code': 'industry_code', 'size_class': 'enterprise_size'} %}
{% set enterprise_size = ['industry_code', 'enterprise_size'] %}
{% set rank = {
    'substance_code': 'substance_code', 'handling_rank': 'handling_class', 'industry_group': 'industry_group',
} %}
{% set class = ['fiscal_year', 'substance_code', 'handling_class', 'industry_group'] %}
{% set pair = ['substance_code', 'industry_group'] %}

with weights as (
    select *, sum(weight) over (partition by scenario, fiscal_year, industry_code) as industry_weight
    from {{ ref('prtr_enterprise_weights') }}
),

small_business as (select * from {{ ref('prtr_small_business_shares') }}),

surveyed as (
    select *, sum(release_kg) over (partition by scenario, fiscal_year, substance_code, industry_group) as group_kg
    from {{ source('inputs', 'prtr_releases_by_handling') }}
),

small_handling as (select * from {{ ref('prtr_small_handling_shares') }}),

by_handling as (select * from {{ source('inputs', 'prtr_survey_records_by_handling') }}),

by_substance as (select * from {{ source('inputs', 'prtr_survey_records_by_substance') }}),

by_round as (select * from {{ source('inputs', 'prtr_survey_records_by_round') }}),

by_sites as (select * from {{ source('inputs', 'prtr_enterprises_by_sites') }})

{% for document, table_id, keys, count_name, p_name in [
    ('prtr-fy2005', '79', size, 'companies', 'share_under_21'),
    ('prtr-fy2006', '1-122', enterprise_size, 'enterprises', 'p'),
] %}
    {% set size_key = (keys | list)[1] %}
    {% for name, measure in [
        (count_name, 'sum(enterprises)'),
        ('employees', 'sum(employees_persons)'),
        ('shipment_value', 'sum(shipments_million_yen)'),
        ('weight', 'sum(weight)'),
        ('share', '100 * sum(weight / industry_weight)'),
    ] %}
        {{ cells(document, table_id, 'weights', keys, measure, fixed={'measure': name}, totals=[size_key]) }}
        union all
    {% endfor %}
    {{ cells(document, table_id, 'small_business', ['industry_code'], '100 * sum(small_business_fraction)',
        fixed={size_key: 'total', 'measure': p_name}, totals=[]) }}
    union all
{% endfor %}
{% for document, table_id, keys, class_key in [
    ('prtr-fy2005', '85', rank, 'handling_rank'),
    ('prtr-fy2005', '86', rank, 'handling_rank'),
    ('prtr-fy2005', '87', rank, 'handling_rank'),
    ('prtr-fy2006', '1-128', class, 'handling_class'),
] %}
    {{ cells(document, table_id, 'surveyed', keys, 'sum(release_kg)',
        fixed={'measure': 'release'}, totals=[class_key]) }}
    union all
    {{ cells(document, table_id, 'surveyed', keys, '100 * sum(release_kg / group_kg)',
        fixed={'measure': 'share'}, totals=[class_key]) }}
    union all
{% endfor %}
{{ cells('prtr-fy2005', '88', 'small_handling', pair, '100 * sum(small_handling_fraction)', totals=[]) }}
union all
{{ cells('prtr-fy2006', '1-129', 'small_handling', ['fiscal_year'] + pair, '100 * sum(small_handling_fraction)',
    totals=[]) }}
union all
{{ cells('prtr-fy2005', '83', 'by_handling', {'handling_rank': 'handling_class', 'industry_group': 'industry_group'},
    'sum(records)') }}
union all
{{ cells('prtr-fy2005', '84', 'by_substance', pair, 'sum(records)') }}
union all
{{ cells('prtr-fy2006', '1-121', 'by_sites', ['enterprise_size', 'site_count_class'], 'sum(enterprises)') }}
union all
{{ cells('prtr-fy2006', '1-125', 'by_round', ['handling_class', 'survey'], 'sum(records)') }}
union all
{{ cells('prtr-fy2006', '1-126', 'by_handling', ['handling_class', 'industry_group'], 'sum(records)') }}
union all
{{ cells('prtr-fy2006', '1-127', 'by_substance', pair, 'sum(records)') }}
