-- Each substance's share of gasoline vapour: the weighted mean of the analyses, or the older composition in a year
-- that has none, scaled to sum to 1. voc-fy2017, tables 201-3 and 201-4.
with analyses as (select * from {{ source('inputs', 'voc_gasoline_vapour_analyses') }}),

weights as (select * from {{ source('inputs', 'voc_gasoline_vapour_weights') }}),

older as (
    select scenario, fiscal_year, substance_code, share_percent as content_percent
    from {{ source('inputs', 'voc_gasoline_vapour_older_shares') }}
),

means as (
    select
        scenario, fiscal_year, substance_code,
        {{ strict_sum('content_percent * weight_percent / 100') }} as content_percent
    from analyses
    left join weights using (scenario, fiscal_year, gasoline_grade, season)
    group by scenario, fiscal_year, substance_code
),

contents as (
    {{ first_else('means', 'older') }}
)

select scenario, fiscal_year, substance_code, content_percent, {{ share_of('content_percent') }} as share_fraction
from contents
