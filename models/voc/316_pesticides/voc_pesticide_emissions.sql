-- The emission is the PRTR estimate, unscaled, filed under the industry of each product and group of users.
-- voc-fy2017, tables 316-4 and 316-5.
with releases as (select * from {{ source('inputs', 'voc_pesticide_prtr_releases') }}),

industries as (select * from {{ source('inputs', 'voc_pesticide_industries') }})

select
    scenario, fiscal_year, '316' as source_code, product, user_group, industry_code, substance_code,
    -- Without an industry the amount is null, for the test to name the product and its users.
    case when industry_code is not null then release_t end as emission_t,
    'formula' as basis
from releases
left join industries using (scenario, fiscal_year, product, user_group)
