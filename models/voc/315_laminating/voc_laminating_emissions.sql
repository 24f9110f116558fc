-- Emission = quadratic x A^2 + linear x A, where A is the PRTR release to air of plastic products manufacturing.
-- Both are in tonnes, though the report says kg. voc-fy2017, figure 315-1.
with releases as (select * from {{ source('inputs', 'voc_regression_air_releases') }}),

coefficients as (select * from {{ source('inputs', 'voc_regression_coefficients') }} where source_code = '315')

select
    scenario, fiscal_year, source_code, null::text as industry_code, null::text as substance_code,
    quadratic_per_t * release_t * release_t + linear_fraction * release_t as emission_t,
    'activity_x_factor' as method,
    releases.data_year as oldest_data_year, releases.data_year as newest_data_year
from releases
-- Inner join: a year without both is no loss, since its quoted emission stands in.
inner join coefficients using (scenario, fiscal_year)
