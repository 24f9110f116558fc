-- A chlorinated cleaner's emission = use x the uplift for recycled solvent x the emission factor.
-- A use without a statistic lies on the straight line between two surveys. voc-fy2017, tables 331-5 to 331-8.
with stated as (select * from {{ source('inputs', 'voc_cleaner_chlorinated_use') }}),

surveys as (select * from {{ source('inputs', 'voc_cleaner_chlorinated_surveys') }}),

factors as (select * from {{ source('inputs', 'voc_cleaner_chlorinated_factors') }}),

solvents as (
    select
        scenario, fiscal_year, substance_code,
        coalesce(
            use_t,
            (earlier_use_t * years_until_count + later_use_t * years_since_count)
            / nullif(years_since_count + years_until_count, 0)
        ) as use_t,
        coalesce(stated.data_year, surveys.data_year) as data_year
    from stated
    full join surveys using (scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, substance_code, use_t,
    use_t * recycling_ratio as use_with_recycled_t,
    use_t * recycling_ratio * emission_percent / 100 as emission_t,
    solvents.data_year
from solvents
left join factors using (scenario, fiscal_year)
