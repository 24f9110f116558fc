-- A substance's rates to air and to water: the measured ones, else the estimated ones, else the quoted ones.
-- prtr-fy2008-sewage, tables 22-14 and 22-20.
with measured as (select * from {{ ref('sewage_scaled_measured_rates') }}),

estimated as (select * from {{ ref('sewage_estimated_rates') }}),

quoted as (select * from {{ source('inputs', 'sewage_quoted_rates') }}),

candidates as (
    select
        scenario, fiscal_year, substance_code, air_fraction, water_fraction,
        '1' as rate_method, 'formula' as basis, 1 as preference
    from measured
    union all
    select
        scenario, fiscal_year, substance_code, air_fraction, water_fraction,
        rate_method, 'formula' as basis, 2 as preference
    from estimated
    union all
    select
        scenario, fiscal_year, substance_code, air_percent / 100 as air_fraction, water_percent / 100 as water_fraction,
        rate_method, 'quoted' as basis, 3 as preference
    from quoted
)

select distinct on (scenario, fiscal_year, substance_code)
    scenario, fiscal_year, substance_code, air_fraction, water_fraction, rate_method, basis
from candidates
order by scenario, fiscal_year, substance_code, preference
