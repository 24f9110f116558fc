-- Vapour lost per kilolitre. A factor that is not given = that of the reference fuel x the ratio of their contents,
-- for a less volatile fuel also x the ratio of their losses per content of one substance.
-- With recovery it is x (1 - efficiency). prtr-fy2006, tables 1-76 to 1-79.
with given as (select * from {{ source('inputs', 'prtr_fuel_vapour_factors') }}),

contents as (select * from {{ source('inputs', 'prtr_fuel_contents') }}),

reference_fuels as (select * from {{ source('inputs', 'prtr_fuel_references') }}),

efficiencies as (select * from {{ source('inputs', 'prtr_fuel_recovery_efficiency') }}),

operations as (select distinct scenario, fiscal_year, operation from given),

substances as (
    select scenario, fiscal_year, fuel, substance_code from given
    union
    select scenario, fiscal_year, fuel, substance_code from contents
),

known as (
    select
        scenario, fiscal_year, fuel, substance_code, operation, reference_fuel, scale_substance_code,
        content_percent, factor_mg_per_kl,
        factor_mg_per_kl / nullif(content_percent, 0) as given_per_content
    from substances
    left join operations using (scenario, fiscal_year)
    left join given using (scenario, fiscal_year, fuel, substance_code, operation)
    left join contents using (scenario, fiscal_year, fuel, substance_code)
    left join reference_fuels using (scenario, fiscal_year, fuel)
),

given_references as (
    select scenario, fiscal_year, fuel as reference_fuel, substance_code, operation, given_per_content as lent
    from known
),

-- First the fuels that are as volatile as their reference, since they may be the reference of another.
alike as (
    select *, coalesce(given_per_content, case when scale_substance_code is null then lent end) as per_content
    from known
    left join given_references using (scenario, fiscal_year, reference_fuel, substance_code, operation)
),

alike_references as (
    select scenario, fiscal_year, fuel as reference_fuel, substance_code, operation, per_content as of_reference
    from alike
),

scaled as (
    select
        scenario, fiscal_year, fuel, substance_code, operation, content_percent, factor_mg_per_kl, per_content,
        of_reference * max(per_content / nullif(of_reference, 0)) filter (where substance_code = scale_substance_code)
            over (partition by scenario, fiscal_year, fuel, operation) as scaled_per_content
    from alike
    left join alike_references using (scenario, fiscal_year, reference_fuel, substance_code, operation)
),

filled as (
    select
        scenario, fiscal_year, fuel, substance_code, operation,
        coalesce(factor_mg_per_kl, {{ times('content_percent', 'coalesce(per_content, scaled_per_content)') }})
            as factor_mg_per_kl
    from scaled
)

select
    scenario, fiscal_year, fuel, substance_code, operation, factor_mg_per_kl,
    factor_mg_per_kl * (1 - efficiency_percent / 100) as with_recovery_mg_per_kl
from filled
left join efficiencies using (scenario, fiscal_year, fuel, operation)
