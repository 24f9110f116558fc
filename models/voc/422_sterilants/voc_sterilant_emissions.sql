-- The emission is the sum of the quoted industries, unless a total is quoted too: then they are shares of it, as
-- for any other source. voc-fy2017, table 422-2.
with totals as (
    select scenario, fiscal_year, source_code, null::text as industry_code, substance_code, emission_t, data_year
    from {{ source('inputs', 'voc_quoted_emissions') }}
    where source_code = '422'
),

industries as (
    select scenario, fiscal_year, source_code, industry_code, null::text as substance_code, emission_t, data_year
    from {{ source('inputs', 'voc_quoted_industry_emissions') }}
    where source_code = '422'
),

emissions as (
    {{ first_else('totals', 'industries') }}
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, emission_t,
    'quoted' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from emissions
