-- The emission is the benzene that steelworks notify, unscaled.
-- voc-fy2017, table 103-1.
with notified as (select * from {{ source('inputs', 'voc_coke_notified_releases') }})

select
    scenario, fiscal_year, '103' as source_code, null::text as industry_code, null::text as substance_code,
    release_t as emission_t,
    'quoted' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from notified
