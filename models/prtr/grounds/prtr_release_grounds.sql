-- The tonnes below the thresholds that rest on each figure = the release of an industry and substance x the figure's
-- share of what that release was made from: a total release, a reported one, or the quoted release itself.
with releases as (select * from {{ ref('prtr_below_threshold') }}),

estimated_years as ({{ years_with(source('inputs', 'prtr_source_substances')) }}),

figures as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, 'formula' as basis,
        all_businesses_kg as amount_kg, method, oldest_data_year, newest_data_year
    from {{ ref('prtr_united_releases') }}
    inner join estimated_years using (scenario, fiscal_year)
    union all
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, 'formula' as basis,
        reported_kg as amount_kg, 'reported_scaled' as method,
        data_year as oldest_data_year, data_year as newest_data_year
    from {{ source('inputs', 'prtr_source_reported_releases') }}
    union all
    select
        scenario, fiscal_year, 'unallocated' as source_code, industry_code, substance_code, 'quoted' as basis,
        release_kg as amount_kg, 'quoted' as method, data_year as oldest_data_year, data_year as newest_data_year
    from {{ source('inputs', 'prtr_quoted_releases') }}
),

shares as (
    select
        *,
        {{ share_of('amount_kg', ['source_code', 'industry_code', 'substance_code', 'basis']) }} as share_fraction
    from figures
)

select
    scenario, fiscal_year, source_code, method, oldest_data_year, newest_data_year,
    {{ strict_sum(times('release_kg', 'share_fraction')) }} / 1000 as emission_t
from releases
left join shares using (scenario, fiscal_year, source_code, industry_code, substance_code, basis)
group by scenario, fiscal_year, source_code, method, oldest_data_year, newest_data_year
