-- What the plastics federation reports, with its capture rate, in the years that have no notified release.
-- voc-fy2017, table 325-1.
with reported as (select * from {{ source('inputs', 'voc_leather_plan_emissions') }}),

notified as (select * from {{ source('inputs', 'voc_leather_notified_releases') }})

select
    scenario, fiscal_year, '325' as source_code, null::text as association_code, null::text as substance_code,
    reported.reported_t, reported.capture_percent
from reported
left join notified using (scenario, fiscal_year)
where notified.release_t is null
