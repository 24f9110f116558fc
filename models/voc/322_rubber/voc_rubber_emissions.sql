-- A substance's emission = the association's scaled report x the substance's share in the survey.
-- voc-fy2017, table 322-8.
with scaled as (select * from {{ ref('voc_rubber_reports') }}),

shares as (select * from {{ ref('voc_rubber_substance_shares') }})

select
    scenario, fiscal_year, '322' as source_code, null::text as industry_code, substance_code,
    {{ times('emission_t', 'share_fraction') }} as emission_t,
    'reported_scaled' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from scaled
left join shares using (scenario, fiscal_year)
