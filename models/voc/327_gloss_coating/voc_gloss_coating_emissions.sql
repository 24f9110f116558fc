-- The surveyed emission; in a year without a survey, the straight line between the surveys around it, or the nearest
-- survey where there is one on one side only. voc-fy2017, table 327-1.
with recursive years as (select * from {{ source('inputs', 'years') }} where inventory = 'voc'),

surveys as (select * from {{ source('inputs', 'voc_gloss_coating_survey') }}),

-- An added year must equal the year that it was copied from and move no other. So it is no point of the line,
-- and reads the line at the shipped year that it descends from.
lineage as (
    select scenario, fiscal_year, fiscal_year as line_year
    from years
    where carried_from_year is null
    union all
    select years.scenario, years.fiscal_year, lineage.line_year
    from years
    inner join lineage on (years.scenario, years.carried_from_year) = (lineage.scenario, lineage.fiscal_year)
),

neighbours as (
    select
        scenario, fiscal_year,
        max(fiscal_year) filter (where emission_t is not null) over (partition by scenario order by fiscal_year asc)
            as earlier_year,
        min(fiscal_year) filter (where emission_t is not null) over (partition by scenario order by fiscal_year desc)
            as later_year
    from years
    left join surveys using (scenario, fiscal_year)
    where carried_from_year is null
),

interpolated as (
    select
        neighbours.scenario, neighbours.fiscal_year as line_year,
        coalesce(
            earlier.emission_t
            + (later.emission_t - earlier.emission_t) * (neighbours.fiscal_year - earlier_year)
            / nullif(later_year - earlier_year, 0),
            earlier.emission_t,
            later.emission_t
        ) as line_t,
        least(earlier.data_year, later.data_year) as oldest_data_year,
        greatest(earlier.data_year, later.data_year) as newest_data_year
    from neighbours
    left join surveys as earlier on (neighbours.scenario, earlier_year) = (earlier.scenario, earlier.fiscal_year)
    left join surveys as later on (neighbours.scenario, later_year) = (later.scenario, later.fiscal_year)
)

select
    scenario, fiscal_year, '327' as source_code, null::text as industry_code, null::text as substance_code,
    coalesce(emission_t, line_t) as emission_t,
    'reported' as method,
    coalesce(data_year, oldest_data_year) as oldest_data_year,
    coalesce(data_year, newest_data_year) as newest_data_year
from lineage
left join surveys using (scenario, fiscal_year)
left join interpolated using (scenario, line_year)
