-- Vapour lost per kL that is pumped into vehicles: a regression on the temperature of the fuel in the vehicle's tank,
-- its gap to that of the dispensed fuel, the dispensing rate and the vapour pressure.
-- voc-fy2017, tables 201-14 to 201-16.
with temperatures as (select * from {{ source('inputs', 'voc_monthly_temperatures') }}),

coefficients as (select * from {{ source('inputs', 'voc_refuelling_loss_coefficients') }}),

dispensed as (select * from {{ source('inputs', 'voc_dispensed_fuel_temperatures') }}),

grades as (select * from {{ source('inputs', 'voc_gasoline_monthly_grades') }}),

pressures as (select * from {{ source('inputs', 'voc_gasoline_vapour_pressures') }}),

-- A band ends where the next begins, so that no temperature can fall into two.
bands as (
    select
        scenario, fiscal_year, dispensed_above_air_degc,
        coalesce(from_degc, '-infinity') as from_degc,
        lead(coalesce(from_degc, '-infinity'), 1, 'infinity') over upward as below_degc
    from dispensed
    window upward as (partition by scenario, fiscal_year order by from_degc asc nulls first, temperature_band asc)
),

months as (
    select
        scenario, fiscal_year, prefecture_code, month, temperature_degc,
        (summer_grade_percent * summer_kpa + (100 - summer_grade_percent) * winter_kpa) / 100 as pressure_kpa
    from temperatures
    left join grades using (scenario, fiscal_year, month)
    left join pressures using (scenario, fiscal_year)
),

banded as (
    select months.*, dispensed_above_air_degc
    from months
    left join bands
        on
            (months.scenario, months.fiscal_year) = (bands.scenario, bands.fiscal_year)
            and temperature_degc >= from_degc and temperature_degc < below_degc
)

select
    scenario, fiscal_year, prefecture_code, month,
    tank_kg_per_kl_degc * (temperature_degc + tank_above_air_degc)
    + gap_kg_per_kl_degc * (tank_above_air_degc - dispensed_above_air_degc)
    + rate_kg_min_per_kl_l * dispensing_l_per_min
    + pressure_kg_per_kl_kpa * pressure_kpa
    + constant_kg_per_kl as refuelling_kg_per_kl
from banded
left join coefficients using (scenario, fiscal_year)
