-- The national release of an industry and substance x the substance's share of each medium.
-- prtr-fy2004, table 5.
{{ config(tags=['inventory']) }}

with releases as (select * from {{ ref('prtr_below_threshold') }}),

shares as (select * from {{ ref('prtr_medium_shares') }})

select
    scenario, fiscal_year, industry_code, substance_code, medium,
    sum(release_kg * share_fraction) as release_kg,
    {{ combined_basis() }} as basis
from releases
left join shares using (scenario, fiscal_year, substance_code)
group by scenario, fiscal_year, industry_code, substance_code, medium
