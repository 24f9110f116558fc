-- The part of each association's report that is from adhesives and release agents. All share one capture rate:
-- the toluene that their members notify / that of all plants. voc-fy2017, tables 314-5 to 314-11.
with reported as (select * from {{ source('inputs', 'voc_psa_plan_emissions') }}),

rules as (select * from {{ source('inputs', 'voc_psa_association_rules') }}),

survey as (select * from {{ source('inputs', 'voc_psa_toluene_survey') }})

select
    scenario, fiscal_year, '314' as source_code, association_code, reported.substance_code,
    reported.reported_t * rules.counted_percent / 100 as reported_t,
    survey.members_release_t / nullif(survey.national_release_t, 0) * 100 as capture_percent
from reported
left join rules using (scenario, fiscal_year, association_code)
left join survey using (scenario, fiscal_year)
