-- Emission = use - the solvent in spent cartridges - the solvent in still sludge. A solvent out of use leaves no waste.
-- voc-fy2017, table 332-7.
with solvents as (select * from {{ ref('voc_dry_cleaning_use') }}),

waste as (select * from {{ ref('voc_dry_cleaning_waste') }}),

-- A year stays quoted until every solvent whose waste is known has a use.
years as (
    {{ years_with('solvents', 'waste') }}
    except
    select scenario, fiscal_year
    from waste
    left join solvents using (scenario, fiscal_year, substance_code)
    where waste.sludge_waste_t is not null and solvents.substance_code is null
)

select
    scenario, fiscal_year, '332' as source_code, null::text as industry_code, substance_code,
    use_t, cartridge_waste_t, sludge_waste_t,
    case when use_t = 0 then 0 else use_t - cartridge_waste_t - sludge_waste_t end as emission_t,
    'activity_x_factor' as method,
    least(solvents.data_year, waste.data_year) as oldest_data_year,
    greatest(solvents.data_year, waste.data_year) as newest_data_year
from solvents
inner join years using (scenario, fiscal_year)
left join waste using (scenario, fiscal_year, substance_code)
