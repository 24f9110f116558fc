-- Total release = national use x the substance's surveyed release / its surveyed amount handled.
-- A year without the survey of use is quoted. prtr-fy2006, tables 1-89 to 1-91.
with uses as (select * from {{ ref('prtr_rubber_use') }}),

surveys as (select * from {{ source('inputs', 'prtr_rubber_release_survey') }}),

industries as (select * from {{ source('inputs', 'prtr_single_industry_sources') }}),

quoted as (select * from {{ source('inputs', 'prtr_quoted_source_releases') }} where source_code = 'rubber_solvents'),

surveyed_years as ({{ years_with('uses') }}),

releases as (
    select
        scenario, fiscal_year, source_code, substance_code,
        case when use_t = 0 then 0 else use_t * release_kg / nullif(handled_kg, 0) end as release_t
    from uses
    left join surveys using (scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('release_t') }} * 1000 as all_businesses_kg
from releases
left join industries using (scenario, fiscal_year, source_code)
group by scenario, fiscal_year, source_code, industry_code, substance_code
union all
select scenario, fiscal_year, source_code, industry_code, substance_code, release_t * 1000 as all_businesses_kg
from quoted
left join surveyed_years using (scenario, fiscal_year)
where surveyed_years.scenario is null
