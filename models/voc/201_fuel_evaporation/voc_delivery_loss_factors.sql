-- Vapour lost per kL that a tanker delivers: linear in the air temperature, lower for summer gasoline, and less what
-- recovery units keep back. voc-fy2017, tables 201-8 to 201-11.
with temperatures as (select * from {{ source('inputs', 'voc_monthly_temperatures') }}),

coefficients as (select * from {{ source('inputs', 'voc_delivery_loss_coefficients') }}),

grades as (select * from {{ source('inputs', 'voc_gasoline_monthly_grades') }}),

recovery as (select * from {{ source('inputs', 'voc_vapour_recovery') }})

select
    scenario, fiscal_year, prefecture_code, month,
    (slope_per_degc * temperature_degc + intercept_ratio) / nullif(divisor_ratio, 0)
    * delivery_loss_ratio
    * (1 - coalesce(equipped_percent, 0) / 100 * recovered_percent / 100) as delivery_kg_per_kl
from temperatures
left join coefficients using (scenario, fiscal_year)
left join grades using (scenario, fiscal_year, month)
left join recovery using (scenario, fiscal_year, prefecture_code)
