-- Each association's scaled report goes to its industry. Tonnes that name no substance are split like the report
-- of the association that lends its profile. voc-fy2017, tables 314-12 and 314-13.
with scaled as (select * from {{ ref('voc_scaled_plan_emissions') }} where source_code = '314'),

rules as (select * from {{ source('inputs', 'voc_psa_association_rules') }}),

reported as (select * from {{ source('inputs', 'voc_psa_plan_emissions') }}),

profiles as (
    select
        scenario, fiscal_year, association_code as profile_association_code, substance_code,
        reported_t / nullif(sum(reported_t) over (partition by scenario, fiscal_year, association_code), 0)
            as share_fraction
    from reported
    where substance_code is not null
),

filed as (
    select
        scenario, fiscal_year, scaled.source_code, scaled.substance_code, scaled.emission_t,
        rules.industry_code, rules.profile_association_code
    from scaled
    left join rules using (scenario, fiscal_year, association_code)
),

parts as (
    select scenario, fiscal_year, source_code, industry_code, substance_code, emission_t
    from filed
    where substance_code is not null
    union all
    select
        scenario, fiscal_year, filed.source_code, filed.industry_code, profiles.substance_code,
        case when filed.emission_t = 0 then 0 else filed.emission_t * profiles.share_fraction end as emission_t
    from filed
    left join profiles using (scenario, fiscal_year, profile_association_code)
    where filed.substance_code is null
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ strict_sum('emission_t') }} as emission_t,
    'formula' as basis
from parts
group by scenario, fiscal_year, source_code, industry_code, substance_code
