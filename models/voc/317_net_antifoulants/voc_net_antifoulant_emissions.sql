-- The emission is the PRTR estimate of the xylene in fishing-net antifoulants, unscaled.
-- voc-fy2017, table 317-1.
with releases as (select * from {{ source('inputs', 'voc_net_antifoulant_prtr_releases') }})

select
    scenario, fiscal_year, '317' as source_code, null::text as industry_code, null::text as substance_code,
    release_t as emission_t,
    'reported' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from releases
