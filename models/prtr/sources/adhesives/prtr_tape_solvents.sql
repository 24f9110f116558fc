-- Tape makers' release = the surveyed release / the survey's coverage. The substance is null for a solvent that is not
-- estimated. prtr-fy2006, table 1-31.
with surveyed as (select * from {{ source('inputs', 'prtr_tape_surveyed_releases') }}),

coverage as (select * from {{ source('inputs', 'prtr_tape_survey_coverage') }}),

estimated as (select * from {{ source('inputs', 'prtr_estimated_solvents') }} where source_code = 'adhesives')

select
    scenario, fiscal_year, solvent_code, substance_code,
    release_t as surveyed_t,
    {{ divided('release_t', 'coverage_fraction') }} as release_t,
    surveyed.data_year
from surveyed
left join coverage using (scenario, fiscal_year)
left join estimated using (scenario, fiscal_year, solvent_code)
