-- Distillation capacity x utilisation x the daily leakage per 100,000 barrels a day x the days of a year.
-- voc-fy2017, table 411-1.
with capacity as (select * from {{ source('inputs', 'voc_refining_capacity') }}),

leakage as (select * from {{ source('inputs', 'voc_refining_leakage') }})

select
    scenario, fiscal_year, '411' as source_code, null::text as industry_code, null::text as substance_code,
    capacity_bpsd / 100000 * utilisation_percent / 100 * leakage_kg_per_day_per_100k_bpsd * operating_days / 1000
        as emission_t,
    'activity_x_factor' as method,
    capacity.data_year as oldest_data_year, capacity.data_year as newest_data_year
from capacity
left join leakage using (scenario, fiscal_year)
