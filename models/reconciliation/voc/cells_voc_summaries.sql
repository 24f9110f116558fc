-- Our figures for the summary sheets, which set a source against the whole inventory and against its own first year.
with changes as (select * from {{ ref('voc_change_by_source') }}),

summaries as (
    select *, 100 * emission_t / nullif(sum(emission_t) over (partition by scenario, fiscal_year), 0) as share_percent
    from changes
),

figures as (
    {% for constant, measure in [
        ('emission_fy2017', 'sum(emission_t)'),
        ('share_of_inventory_fy2017', 'sum(share_percent)'),
        ('reduction_since_fy2000', '-sum(change_from_base_percent)'),
        ('increase_since_fy2000', 'sum(change_from_base_percent)'),
    ] %}
        {{ cells('voc-fy2017', '', 'summaries', ['source_code'], measure, fixed={'constant': constant}, totals=[]) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select document, (keys ->> 'source_code') || '-text' as table_id, keys - 'source_code' as keys, computed
from figures
