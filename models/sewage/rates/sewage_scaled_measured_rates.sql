-- The measured rates to water, air and ash, scaled down to 100 % where their sum exceeds it. An empty medium is zero.
-- prtr-fy2008-sewage, table 22-15.
with measured as (select * from {{ source('inputs', 'sewage_measured_rates') }}),

summed as (
    select *, greatest(water_percent + coalesce(air_percent, 0) + coalesce(ash_percent, 0), 100) as whole_percent
    from measured
)

select
    scenario, fiscal_year, substance_code,
    water_percent / whole_percent as water_fraction,
    coalesce(air_percent, 0) / whole_percent as air_fraction,
    coalesce(ash_percent, 0) / whole_percent as ash_fraction
from summed
