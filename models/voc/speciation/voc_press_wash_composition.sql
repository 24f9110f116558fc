-- A substance's content in press wash = its mean content in the samples, weighted by each sample's monthly use.
-- voc-fy2017, tables 4-25, 4-27 and 4-28. Like the samples, the result need not add to 100.
with analyses as (select * from {{ source('inputs', 'voc_press_wash_analyses') }}),

monthly_use as (select * from {{ source('inputs', 'voc_press_wash_use') }}),

weights as (
    select scenario, fiscal_year, sample_code, {{ share_of('use_l_per_month') }} as weight_fraction
    from monthly_use
)

select
    scenario, fiscal_year, part_code,
    {{ strict_sum('content_percent * weight_fraction') }} as content_percent
from analyses
left join weights using (scenario, fiscal_year, sample_code)
group by scenario, fiscal_year, part_code
