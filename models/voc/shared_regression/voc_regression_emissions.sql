-- A source's emission = quadratic x A^2 + linear x A, where A is the PRTR release to air of plastic products
-- manufacturing. Both are in tonnes, though the report says kg. voc-fy2017, figures 315-1 and 324-1.
with releases as (select * from {{ source('inputs', 'voc_regression_air_releases') }}),

coefficients as (select * from {{ source('inputs', 'voc_regression_coefficients') }})

select
    scenario, fiscal_year, coefficients.source_code,
    coefficients.quadratic_per_t * releases.release_t * releases.release_t
    + coefficients.linear_fraction * releases.release_t as emission_t
from releases
-- Inner join: a source and year without both is no loss, since its quoted emission stands in.
inner join coefficients using (scenario, fiscal_year)
