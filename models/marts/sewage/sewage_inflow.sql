-- The five inflows to sewage plants. All that is transferred to a sewer is taken to reach one.
-- prtr-fy2008-sewage, table 22-13.
with reported as (select * from {{ source('inputs', 'sewage_reported_transfers') }}),

below_threshold as (select * from {{ ref('sewage_below_threshold_inflow') }}),

nonpoint as (select * from {{ source('inputs', 'sewage_nonpoint_transfers') }}),

households as (select * from {{ ref('sewage_household_inflow') }}),

runoff as (select * from {{ ref('sewage_runoff_inflow') }})

select
    scenario, fiscal_year, prefecture_code, substance_code,
    'reported' as inflow_source, transfer_kg as inflow_kg, 'formula' as basis
from reported
union all
select scenario, fiscal_year, prefecture_code, substance_code, 'below_threshold' as inflow_source, inflow_kg, basis
from below_threshold
union all
select
    scenario, fiscal_year, prefecture_code, substance_code,
    'nonpoint' as inflow_source, transfer_kg as inflow_kg, 'formula' as basis
from nonpoint
union all
select
    scenario, fiscal_year, prefecture_code, substance_code,
    'household_other' as inflow_source, inflow_kg, 'formula' as basis
from households
union all
select
    scenario, fiscal_year, prefecture_code, substance_code,
    'road_runoff' as inflow_source, inflow_kg, 'formula' as basis
from runoff
