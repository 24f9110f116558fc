-- Our figures for the results of paint, adhesives, ink and cleaners in prtr-fy2006, and for their change from FY2005.
{% set document = 'prtr-fy2006' %}
{% set pair = ['source_code', 'industry_code', 'substance_code'] %}
{% set rolled = ['industry_code', 'substance_code'] %}
{% set paint = "source_code = 'paint'" %}
{% set adhesives = "source_code = 'adhesives'" %}
{% set ink = "source_code = 'printing_ink'" %}
{% set chlorinated = "source_code = 'industrial_cleaners' and is_chlorinated" %}
{% set surfactants = "source_code = 'industrial_cleaners' and not is_chlorinated" %}
{% set this_year = 'sum(release_t) filter (where fiscal_year = 2006)' %}
{% set last_year = 'sum(release_t) filter (where fiscal_year = 2005)' %}

with totals as (select * from {{ ref('prtr_total_releases') }}),

chlorinated as (
    select distinct scenario, substance_code from {{ ref('prtr_cleaner_use') }} where product = 'chlorinated_solvent'
),

releases as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code,
        all_businesses_kg / 1000 as release_t,
        chlorinated.substance_code is not null as is_chlorinated
    from totals
    left join chlorinated using (scenario, substance_code)
),

-- FY2005 has no tapes, so the report compares the years without them.
without_tapes as (
    select scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg / 1000 as release_t
    from {{ ref('prtr_adhesive_releases') }}
    where all_businesses_kg > 0
    union all
    select scenario, fiscal_year, source_code, industry_code, substance_code, release_t from releases
    where fiscal_year = 2005
)

{% for table_id, relation, rows in [
    ('1-17', 'releases', paint), ('1-18', 'releases', paint),
    ('1-34', 'releases', adhesives), ('1-35', 'releases', adhesives), ('1-36', 'without_tapes', adhesives),
    ('1-48', 'releases', ink), ('1-49', 'releases', ink),
    ('1-67', 'releases', chlorinated), ('1-69', 'releases', chlorinated),
    ('1-68', 'releases', surfactants), ('1-70', 'releases', surfactants),
] %}
    {{ 'union all' if not loop.first }}
    {{ cells(document, table_id, relation, ['fiscal_year'] + pair, 'sum(release_t)',
        where=rows, totals=rolled) }}
{% endfor %}
{% for table_id, relation, rows in [
    ('1-19', 'releases', paint), ('1-37', 'without_tapes', adhesives), ('1-50', 'releases', ink),
    ('1-71', 'releases', chlorinated), ('1-72', 'releases', surfactants),
] %}
    {% for name, measure in [
        ('release_fy2006', this_year),
        ('release_fy2005', last_year),
        ('ratio', '100 * ' ~ this_year ~ ' / nullif(' ~ last_year ~ ', 0)'),
    ] %}
        union all
        {{ cells(document, table_id, relation, pair, measure, fixed={'measure': name}, where=rows, totals=rolled,
            year='any(array[2005, 2006])') }}
    {% endfor %}
{% endfor %}
