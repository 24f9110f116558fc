-- Each association's scaled report goes to its industry. Tonnes that name no substance are split like the report
-- of the association that lends its profile. voc-fy2017, tables 314-12 and 314-13.
with scaled as (select * from {{ ref('voc_psa_reports') }}),

rules as (select * from {{ source('inputs', 'voc_psa_association_rules') }}),

reported as (select * from {{ source('inputs', 'voc_psa_plan_emissions') }}),

profiles as (
    select
        scenario, fiscal_year, association_code as profile_association_code, substance_code,
        {{ share_of('reported_t', ['association_code']) }} as share_fraction
    from reported
    where substance_code is not null
),

filed as (
    select
        scenario, fiscal_year, scaled.substance_code, scaled.emission_t, scaled.data_year,
        rules.industry_code, rules.profile_association_code
    from scaled
    left join rules using (scenario, fiscal_year, association_code)
),

parts as (
    select scenario, fiscal_year, industry_code, substance_code, data_year, emission_t
    from filed
    where substance_code is not null
    union all
    select
        scenario, fiscal_year, filed.industry_code, profiles.substance_code, filed.data_year,
        {{ times('filed.emission_t', 'profiles.share_fraction') }} as emission_t
    from filed
    left join profiles using (scenario, fiscal_year, profile_association_code)
    where filed.substance_code is null
)

select
    scenario, fiscal_year, '314' as source_code, industry_code, substance_code,
    {{ strict_sum('emission_t') }} as emission_t,
    'reported_scaled' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from parts
group by scenario, fiscal_year, industry_code, substance_code, data_year
