-- A substance's emission = the association's scaled report x the substance's share in the survey.
-- voc-fy2017, table 322-8.
with scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '322'),

shares as (select * from {{ ref('voc_rubber_substance_shares') }})

select
    scenario, fiscal_year, scaled.source_code, null::text as industry_code, shares.substance_code,
    case when scaled.emission_t = 0 then 0 else scaled.emission_t * shares.share_fraction end as emission_t,
    'formula' as basis
from scaled
left join shares using (scenario, fiscal_year)
