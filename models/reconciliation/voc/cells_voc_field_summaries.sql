-- Our figures for the summary sheets of sources 311 to 313.
with emissions as (select * from {{ ref('voc_source_emissions') }} where scenario = 'published'),

totals as (
    select scenario, fiscal_year, source_code, sum(emission_t) as emission_t
    from emissions
    group by scenario, fiscal_year, source_code
),

summaries as (
    select
        *,
        100 * emission_t / sum(emission_t) over (partition by scenario, fiscal_year) as share_percent,
        100 * (1 - emission_t / first_value(emission_t) over history) as reduction_percent
    from totals
    window history as (partition by scenario, source_code order by fiscal_year)
),

figures as (
    {% for constant, measure in {
        'emission_fy2017': 'sum(emission_t)',
        'share_of_inventory_fy2017': 'sum(share_percent)',
        'reduction_since_fy2000': 'sum(reduction_percent)',
    }.items() %}
        {{ cells('voc-fy2017', '', 'summaries', ['source_code'], measure, fixed={'constant': constant},
            where="source_code in ('311', '312', '313')", totals=[]) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select document, (keys ->> 'source_code') || '-text' as table_id, keys - 'source_code' as keys, computed, is_restated
from figures
