-- Our figures for the tables of source 101: each association's before and after scaling, and their sum.
with scaled as (select * from {{ ref('voc_chemicals_reports') }}),

emissions as (select * from {{ ref('voc_chemicals_emissions') }})

{% for association, before, after in [
    ('paint', '101-3', '101-4'),
    ('ink', '101-5', '101-6'),
    ('adhesive', '101-7', '101-8'),
    ('surface_finishing', '101-9', '101-10'),
    ('jcia', '101-11', '101-12'),
] %}
    {{ cells('voc-fy2017', before, 'scaled', ['fiscal_year', 'substance_code'], 'sum(reported_t)',
        fixed={'association': association, 'measure': 'reported_emission'},
        where="association_code = '" ~ association ~ "'") }}
    union all
    {{ cells('voc-fy2017', after, 'scaled', ['fiscal_year', 'substance_code'], 'sum(emission_t)',
        fixed={'association': association}, where="association_code = '" ~ association ~ "'") }}
    union all
{% endfor %}
{{ cells('voc-fy2017', '101-14', 'emissions', ['fiscal_year', 'substance_code'], 'sum(emission_t)') }}
