-- Our figures for the tables of prtr-fy2006 that sum over the sources. Of FY2005 only sums are quoted.
{% set document = 'prtr-fy2006' %}
{% set measures = {
    'total_release': 'sum(all_businesses_kg) / 1000',
    'e1': 'sum(small_business_kg) / 1000',
    'e2': 'sum(small_handling_kg) / 1000',
    'below_threshold': 'sum(release_kg) / 1000',
} %}
{% set by_source = ['fiscal_year', 'substance_code', 'source_code'] %}
{% set by_industry = ['fiscal_year', 'substance_code', 'industry_code'] %}

with releases as (select * from {{ ref('prtr_below_threshold') }} where basis = 'formula'),

margins as (select * from {{ source('inputs', 'prtr_quoted_release_margins') }})

{{ cells(document, '1-118', 'releases', by_source, measures.total_release) }}
union all
{{ cells(document, '1-118', 'margins', ['fiscal_year', 'substance_code'], 'sum(all_businesses_t)',
    fixed={'source_code': 'total'}, where='substance_code is not null') }}
union all
{{ cells(document, '1-119', 'releases', by_industry, measures.total_release) }}
union all
{% for table_id, key in [('1-130', 'source_code'), ('1-131', 'industry_code'), ('1-132', 'substance_code')] %}
    {% for name, measure in measures.items() %}
        {{ cells(document, table_id, 'releases', ['fiscal_year', key], measure, fixed={'measure': name}) }}
        union all
    {% endfor %}
    {{ cells(document, table_id, 'margins', ['fiscal_year', key], 'sum(release_t)',
        fixed={'measure': 'below_threshold'}, where=key ~ ' is not null') }}
    union all
{% endfor %}
{% for name, quoted in [('total_release', 'sum(all_businesses_t)'), ('below_threshold', 'sum(release_t)')] %}
    {{ cells(document, '1-133', 'releases', by_source, measures[name], fixed={'measure': name}) }}
    union all
    {{ cells(document, '1-133', 'margins', ['fiscal_year', 'substance_code'], quoted,
        fixed={'source_code': 'total', 'measure': name}, where='substance_code is not null') }}
    union all
{% endfor %}
{{ cells(document, '1-133', 'margins', ['fiscal_year', 'source_code'], 'sum(release_t)', totals=[],
    fixed={'substance_code': 'total', 'measure': 'below_threshold'}, where='source_code is not null') }}
union all
{{ cells(document, '1-134', 'releases', by_industry, measures.below_threshold) }}
union all
{{ cells(document, '1-134', 'margins', ['fiscal_year', 'substance_code'], 'sum(release_t)',
    fixed={'industry_code': 'total'}, where='substance_code is not null') }}
union all
{{ cells(document, '1-134', 'margins', ['fiscal_year', 'industry_code'], 'sum(release_t)', totals=[],
    fixed={'substance_code': 'total'}, where='industry_code is not null') }}
{% for constant, part, whole in [
    ('below_threshold_share_of_total', 'release_kg', 'all_businesses_kg'),
    ('e1_share_of_below_threshold', 'small_business_kg', 'release_kg'),
    ('e2_share_of_below_threshold', 'small_handling_kg', 'release_kg'),
] %}
    union all
    {{ cells(document, '5', 'releases', [], '100 * sum(' ~ part ~ ') / sum(' ~ whole ~ ')',
        fixed={'constant': constant}) }}
{% endfor %}
