-- Our figures for the few intermediate tables of sources 104, 315, 324 and 325, and the summaries of 314 and 315.
with gas_fields as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code in ('104', '203')),

shares as (select * from {{ source('inputs', 'voc_source_substances') }}),

emissions as (select * from {{ ref('voc_source_emissions') }} where scenario = 'published'),

totals as (
    select scenario, fiscal_year, source_code, sum(emission_t) as emission_t, bool_and(basis = 'quoted') as is_quoted
    from emissions
    group by scenario, fiscal_year, source_code
),

summaries as (
    select
        *,
        emission_t / nullif(sum(emission_t) over (partition by scenario, fiscal_year), 0) * 100 as share_percent,
        (1 - emission_t / nullif(first_value(emission_t) over history, 0)) * 100 as reduction_percent
    from totals
    window history as (partition by scenario, source_code order by fiscal_year)
)

{{ cells('voc-fy2017', '104-1', 'gas_fields', ['fiscal_year'], 'sum(reported_t)') }}
union all
{{ cells('voc-fy2017', '104-2', 'gas_fields', ['fiscal_year', 'source_code'], 'sum(reported_t)') }}
union all
{{ cells('voc-fy2017', '315-2', 'shares', ['fiscal_year', 'substance_code'], 'sum(share_percent)',
    where="source_code = '315'") }}
union all
{{ cells('voc-fy2017', '324-2', 'shares', ['fiscal_year', 'substance_code'], 'sum(share_percent)',
    where="source_code = '324'") }}
union all
{{ cells('voc-fy2017', '325-1', 'totals', ['fiscal_year'], 'sum(emission_t)', fixed={'measure': 'adopted_emission'},
    where="source_code = '325'", restated='bool_and(is_quoted)') }}
{% for source_code in ['314', '315'] %}
    {% for constant, measure, restated in [
        ('emission_fy2017', 'sum(emission_t)', 'bool_and(is_quoted)'),
        ('share_of_inventory_fy2017', 'sum(share_percent)', 'false'),
        ('reduction_since_fy2000', 'sum(reduction_percent)', 'false'),
    ] %}
        union all
        {{ cells('voc-fy2017', source_code ~ '-text', 'summaries', [], measure, fixed={'constant': constant},
            where="source_code = '" ~ source_code ~ "'", restated=restated) }}
    {% endfor %}
{% endfor %}
