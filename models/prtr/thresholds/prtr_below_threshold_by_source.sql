-- E1, the release of small businesses, and E2, that of sites that handle little.
--   From a total release A:     E1 = A x p x (1 - q)    E2 = A x q
--   From a reported release B:  E1 = B x p / (1 - p)    E2 = B x q / ((1 - p) x (1 - q))
-- prtr-fy2005, figure 12; prtr-fy2006, figure 1-13 and tables 1-130 to 1-134.
with releases as (
    select *, small_business_fraction as p, small_handling_fraction as q from {{ ref('prtr_releases_with_shares') }}
),

from_total as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg,
        {{ times('all_businesses_kg', 'p * (1 - q)') }} as small_business_kg,
        {{ times('all_businesses_kg', 'q') }} as small_handling_kg
    from releases
    where reported_kg is null
),

from_reported as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, reported_kg,
        -- At p = 1 or q = 1 nobody reports, so a reported release has no answer; a test names the null.
        {{ times('reported_kg', 'p / nullif(1 - p, 0)') }} as small_business_kg,
        {{ times('reported_kg', 'q / nullif((1 - p) * (1 - q), 0)') }} as small_handling_kg
    from releases
    where reported_kg is not null
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, all_businesses_kg,
    small_business_kg, small_handling_kg,
    small_business_kg + small_handling_kg as release_kg
from from_total
union all
select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    reported_kg + small_business_kg + small_handling_kg as all_businesses_kg,
    small_business_kg, small_handling_kg,
    small_business_kg + small_handling_kg as release_kg
from from_reported
