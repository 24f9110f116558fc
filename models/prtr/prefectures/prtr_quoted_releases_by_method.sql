-- The printed national releases, each under the method that its substance is estimated by.
-- prtr-fy2004, tables 1 and 5.
with releases as (select * from {{ source('inputs', 'prtr_quoted_releases') }}),

by_source as (select * from {{ source('inputs', 'prtr_by_source_substances') }})

select
    scenario, fiscal_year, industry_code, substance_code, release_kg,
    case when by_source.substance_code is null then 'by_average_handling' else 'by_source' end as estimation_method
from releases
left join by_source using (scenario, fiscal_year, substance_code)
