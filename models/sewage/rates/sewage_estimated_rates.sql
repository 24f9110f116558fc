-- The rates to air and sludge by simulation, else by formula, scaled down to 100 % where their sum exceeds it. Water
-- takes the rest, and what biodegrades is taken off air and water. prtr-fy2008-sewage, tables 22-14, 22-17 and 22-20.
with formula as (select * from {{ ref('sewage_formula_rates') }}),

simulated as (select * from {{ source('inputs', 'sewage_simulated_rates') }}),

biodegradation as (select * from {{ ref('sewage_biodegradation') }}),

chosen as (
    select
        scenario, fiscal_year, substance_code,
        coalesce(air_percent / 100, air_fraction) as air_fraction,
        coalesce(sludge_percent / 100, sludge_fraction) as sludge_fraction,
        coalesce(air_percent, sludge_percent) is not null as is_simulated
    from formula
    full join simulated using (scenario, fiscal_year, substance_code)
),

scaled as (
    select
        scenario, fiscal_year, substance_code, is_simulated,
        air_fraction / greatest(air_fraction + sludge_fraction, 1) as air_fraction,
        1 - (air_fraction + sludge_fraction) / greatest(air_fraction + sludge_fraction, 1) as water_fraction
    from chosen
)

select
    scenario, fiscal_year, substance_code,
    air_fraction * (1 - coalesce(degraded_fraction, 0)) as air_fraction,
    water_fraction * (1 - coalesce(degraded_fraction, 0)) as water_fraction,
    case
        when is_simulated and degraded_fraction is not null then '5'
        when is_simulated then '4'
        when degraded_fraction is not null then '3'
        else '2'
    end as rate_method
from scaled
left join biodegradation using (scenario, fiscal_year, substance_code)
