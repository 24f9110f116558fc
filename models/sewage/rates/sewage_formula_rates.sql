-- The rate to air from the Henry constant H, ceiling x (1 - 1 / (1 + a x H^n)), and to sludge from the octanol-water
-- coefficient, 1 - 1 / (1 + c x Pow). prtr-fy2008-sewage, table 22-16; the text misprints the first formula.
with properties as (select * from {{ source('inputs', 'sewage_substance_properties') }}),

coefficients as (select * from {{ source('inputs', 'sewage_rate_coefficients') }})

select
    scenario, fiscal_year, substance_code,
    case
        when henry_ratio is null then 0
        else air_ceiling_fraction * (1 - 1 / (1 + air_coefficient * power(henry_ratio, air_exponent)))
    end as air_fraction,
    1 - 1 / (1 + sludge_coefficient * octanol_water_ratio) as sludge_fraction
from properties
left join coefficients using (scenario, fiscal_year)
