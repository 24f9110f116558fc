-- A substance's rates to air and to water: the measured ones, else the estimated ones, else the quoted ones.
-- prtr-fy2008-sewage, tables 22-14 and 22-20.
with measured as (
    select scenario, fiscal_year, substance_code, air_fraction, water_fraction, '1' as rate_method, 'formula' as basis
    from {{ ref('sewage_scaled_measured_rates') }}
),

estimated as (
    select scenario, fiscal_year, substance_code, air_fraction, water_fraction, rate_method, 'formula' as basis
    from {{ ref('sewage_estimated_rates') }}
),

quoted as (
    select
        scenario, fiscal_year, substance_code, air_percent / 100 as air_fraction, water_percent / 100 as water_fraction,
        rate_method, 'quoted' as basis
    from {{ source('inputs', 'sewage_quoted_rates') }}
),

computed as (
    {{ first_else('measured', 'estimated', ['substance_code']) }}
)

{{ first_else('computed', 'quoted', ['substance_code']) }}
