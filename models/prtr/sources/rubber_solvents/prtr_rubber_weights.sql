-- Every rubber product is filed wholly under the source's one industry.
-- prtr-fy2006, table 1-90.
with uses as (select * from {{ ref('prtr_rubber_use') }}),

industries as (select * from {{ source('inputs', 'prtr_single_industry_sources') }})

select distinct
    scenario, fiscal_year, source_code, product, field_code, null::text as substance_code, industry_code,
    1::double precision as weight
from uses
left join industries using (scenario, fiscal_year, source_code)
