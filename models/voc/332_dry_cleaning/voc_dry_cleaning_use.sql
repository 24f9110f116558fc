-- A solvent's national use: its own statistic, else the base year's use x one distributor's shipments over those of
-- the base year. voc-fy2017, tables 332-1 to 332-4.
with demand as (select * from {{ source('inputs', 'voc_dry_cleaning_demand') }}),

shipments as (select * from {{ source('inputs', 'voc_dry_cleaning_shipments') }}),

base_year as (select * from {{ source('inputs', 'voc_dry_cleaning_base_year') }}),

indexed as (
    select
        scenario, fiscal_year, substance_code, base_use_t, shipments.data_year,
        shipments_kl / nullif(base_shipments_kl, 0) as index_ratio
    from shipments
    left join base_year using (scenario, fiscal_year, substance_code)
)

select
    scenario, fiscal_year, substance_code, index_ratio,
    coalesce(use_t, base_use_t * index_ratio) as use_t,
    coalesce(demand.data_year, indexed.data_year) as data_year
from demand
full join indexed using (scenario, fiscal_year, substance_code)
