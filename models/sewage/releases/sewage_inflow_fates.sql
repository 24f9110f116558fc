-- Where the inflow goes: inflow x transfer rate to air and to water, and the rest is removed in sludge or degraded.
-- The fate of a substance that has no rates is unknown. prtr-fy2008-sewage, tables 22-13 and 22-20.
with inflow as (select * from {{ ref('sewage_inflow') }}),

rates as (select * from {{ ref('sewage_transfer_rates') }}),

shares as (
    select scenario, fiscal_year, substance_code, basis as rate_basis, fate, share_fraction
    from rates
    cross join lateral (
        values
        ('air', air_fraction),
        ('water', water_fraction),
        -- Never negative, so that quoted rates which sum to more than 1 fail the conservation test.
        ('removed', greatest(1 - air_fraction - water_fraction, 0))
    ) as fates (fate, share_fraction)
)

select
    scenario, fiscal_year, prefecture_code, substance_code,
    coalesce(fate, 'unknown') as fate,
    sum(inflow_kg * case when fate is null then 1 else share_fraction end) as amount_kg,
    case when bool_or('quoted' in (basis, rate_basis)) then 'mixed' else 'formula' end as basis
from inflow
left join shares using (scenario, fiscal_year, substance_code)
group by scenario, fiscal_year, prefecture_code, substance_code, shares.fate
