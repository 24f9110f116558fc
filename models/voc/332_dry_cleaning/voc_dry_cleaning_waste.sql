-- The solvent that leaves as waste, from the laundry washed (machines x load x washes a year):
--   in cartridges = laundry / washes per cartridge x litres held per kg of load x density
--   in sludge     = laundry x solvent per kg of laundry x the share of machines with a still
-- voc-fy2017, tables 332-5 and 332-6.
with machines as (select * from {{ source('inputs', 'voc_dry_cleaning_machines') }}),

operation as (select * from {{ source('inputs', 'voc_dry_cleaning_operation') }}),

solvents as (select * from {{ source('inputs', 'voc_dry_cleaning_solvents') }}),

waste_densities as (select * from {{ source('inputs', 'voc_dry_cleaning_waste_densities') }}),

laundry as (
    select
        scenario, fiscal_year, substance_code, cartridge_washes_count, holdup_l_per_kg, machines.data_year,
        machines_count * load_kg * yearly_washes_count / 1000 as laundry_t
    from machines
    left join operation using (scenario, fiscal_year)
)

select
    scenario, fiscal_year, substance_code,
    laundry_t / nullif(cartridge_washes_count, 0) * holdup_l_per_kg
    * coalesce(waste_density_kg_per_l, density_kg_per_l) as cartridge_waste_t,
    laundry_t * sludge_kg_per_kg * still_percent / 100 as sludge_waste_t,
    laundry.data_year
from laundry
left join solvents using (scenario, fiscal_year, substance_code)
left join waste_densities using (scenario, fiscal_year, substance_code)
