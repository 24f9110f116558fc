-- A source's tonnes after controls, with the oldest and the newest data year of the activity that they rest on.
with emissions as (select * from {{ ref('voc_united_emissions') }}),

tonnage as (select * from {{ ref('voc_tonnage_by_method') }}),

totals as (
    select scenario, fiscal_year, source_code, {{ strict_sum('emission_t') }} as emission_t
    from tonnage
    group by scenario, fiscal_year, source_code
),

data_years as (
    select scenario, fiscal_year, source_code, {{ combined_data_years() }}
    from emissions
    group by scenario, fiscal_year, source_code
)

select scenario, fiscal_year, source_code, emission_t, oldest_data_year, newest_data_year
from totals
left join data_years using (scenario, fiscal_year, source_code)
