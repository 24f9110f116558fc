-- The total release is what the chemical trade association surveys among its members, unscaled.
-- prtr-fy2006, tables 1-94 and 1-95.
with surveyed as (select * from {{ source('inputs', 'prtr_feedstock_surveyed_releases') }})

select
    scenario, fiscal_year, 'chemical_feedstock' as source_code, industry_code, substance_code,
    release_t * 1000 as all_businesses_kg,
    'reported' as method, data_year as oldest_data_year, data_year as newest_data_year
from surveyed
