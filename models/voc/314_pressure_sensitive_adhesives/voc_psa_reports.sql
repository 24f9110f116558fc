-- The country's emission = the part of an association's report that counts for this source / the capture rate,
-- which is the toluene that members notify over that of all plants. voc-fy2017, tables 314-5 to 314-11.
with reported as (select * from {{ source('inputs', 'voc_psa_plan_emissions') }}),

rules as (select * from {{ source('inputs', 'voc_psa_association_rules') }}),

survey as (select * from {{ source('inputs', 'voc_psa_toluene_survey') }}),

counted as (
    select
        scenario, fiscal_year, association_code, substance_code, reported.data_year,
        reported_t * counted_percent / 100 as reported_t,
        members_release_t / nullif(national_release_t, 0) * 100 as capture_percent
    from reported
    left join rules using (scenario, fiscal_year, association_code)
    left join survey using (scenario, fiscal_year)
)

select
    scenario, fiscal_year, association_code, substance_code, reported_t, capture_percent,
    {{ divided('reported_t', 'capture_percent / 100') }} as emission_t,
    data_year
from counted
