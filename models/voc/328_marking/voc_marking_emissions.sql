-- The steel federation's whole VOC emission x the share of it that each substance from marking agents has.
-- voc-fy2017, table 328-1.
with steel as (select * from {{ source('inputs', 'voc_marking_steel_emissions') }}),

shares as (select * from {{ source('inputs', 'voc_marking_shares') }})

select
    scenario, fiscal_year, '328' as source_code, null::text as industry_code, substance_code,
    emission_t * share_percent / 100 as emission_t,
    'reported_scaled' as method,
    steel.data_year as oldest_data_year, steel.data_year as newest_data_year
from steel
left join shares using (scenario, fiscal_year)
