-- Concentration in road runoff x storm water pumped at the plants. A microgram a litre is a milligram a cubic metre.
-- prtr-fy2008-sewage, tables 22-11 and 22-13.
with storm_water as (select * from {{ source('inputs', 'sewage_storm_water') }}),

concentrations as (select * from {{ ref('sewage_runoff_concentrations') }})

select scenario, fiscal_year, prefecture_code, substance_code, concentration_ug_per_l * volume_m3 / 1000000 as inflow_kg
from storm_water
inner join concentrations using (scenario, fiscal_year)
