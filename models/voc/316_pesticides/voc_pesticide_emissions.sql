-- The emission is the PRTR estimate, unscaled, filed under the industry of each product and group of users.
-- voc-fy2017, tables 316-4 and 316-5.
with releases as (select * from {{ source('inputs', 'voc_pesticide_prtr_releases') }}),

industries as (select * from {{ source('inputs', 'voc_pesticide_industries') }})

select
    scenario, fiscal_year, '316' as source_code, product, user_group, industry_code, substance_code,
    release_t as emission_t,
    'reported' as method,
    releases.data_year as oldest_data_year, releases.data_year as newest_data_year
from releases
left join industries using (scenario, fiscal_year, product, user_group)
