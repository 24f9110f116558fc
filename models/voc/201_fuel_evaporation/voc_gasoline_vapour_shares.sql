-- Each substance's share of gasoline vapour: the weighted mean of the analyses, or the older composition in a year
-- that has none, scaled to sum to 1. voc-fy2017, tables 201-3 and 201-4.
with analyses as (select * from {{ source('inputs', 'voc_gasoline_vapour_analyses') }}),

weights as (select * from {{ source('inputs', 'voc_gasoline_vapour_weights') }}),

older as (select * from {{ source('inputs', 'voc_gasoline_vapour_older_shares') }}),

contents as (
    select
        scenario, fiscal_year, substance_code,
        {{ strict_sum('content_percent * weight_percent / 100') }} as content_percent
    from analyses
    left join weights using (scenario, fiscal_year, gasoline_grade, season)
    group by scenario, fiscal_year, substance_code
    union all
    select scenario, fiscal_year, substance_code, share_percent as content_percent
    from older
    where not exists (
        select from analyses
        where (analyses.scenario, analyses.fiscal_year) = (older.scenario, older.fiscal_year)
    )
)

select
    scenario, fiscal_year, substance_code, content_percent,
    content_percent / nullif(sum(content_percent) over (partition by scenario, fiscal_year), 0) as share_fraction
from contents
