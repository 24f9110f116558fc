-- A source's emission by its formula, or the quoted one in a year for which the formula gives nothing.
-- voc-fy2017, chapter 6.
with delivered as (select * from {{ ref('voc_delivered_emissions') }}),

quoted as (select * from {{ source('inputs', 'voc_quoted_emissions') }})

select scenario, fiscal_year, source_code, industry_code, substance_code, emission_t, basis
from delivered
union all
select scenario, fiscal_year, source_code, null as industry_code, substance_code, emission_t, 'quoted' as basis
from quoted
where not exists (
    select from delivered
    where
        (delivered.scenario, delivered.fiscal_year, delivered.source_code)
        = (quoted.scenario, quoted.fiscal_year, quoted.source_code)
)
