-- Concentration in household waste water x litres a person and day x days x sewered population, for the substances
-- that the nonpoint transfers lack. prtr-fy2008-sewage, tables 22-09, 22-10 and 22-22.
with population as (select * from {{ source('inputs', 'sewered_population') }}),

concentrations as (select * from {{ source('inputs', 'sewage_household_concentrations') }}),

discharge as (select * from {{ source('inputs', 'sewage_household_discharge') }}),

nonpoint as (select * from {{ source('inputs', 'sewage_nonpoint_transfers') }}),

nonpoint_substances as (select distinct scenario, fiscal_year, substance_code from nonpoint)

select
    scenario, fiscal_year, prefecture_code, substance_code,
    concentration_mg_per_l * discharge_l_per_person_day * discharge_days * population_persons / 1000000 as inflow_kg
from population
inner join concentrations using (scenario, fiscal_year)
left join discharge using (scenario, fiscal_year)
left join nonpoint_substances using (scenario, fiscal_year, substance_code)
where nonpoint_substances.substance_code is null
