-- The share of a substance's use that a source releases = the surveyed release / the surveyed amount handled. A
-- substance without answers borrows that of another. prtr-fy2006, tables 1-66 and 1-89.
with surveys as (select * from {{ source('inputs', 'prtr_surveyed_release_rates') }}),

borrowers as (select * from {{ source('inputs', 'prtr_borrowed_release_rates') }}),

surveyed as (
    select scenario, fiscal_year, source_code, substance_code, release_kg / handled_kg as release_fraction
    from surveys
    where handled_kg > 0
),

lent as (
    select scenario, fiscal_year, source_code, substance_code as like_substance_code, release_fraction from surveyed
),

borrowed as (
    select scenario, fiscal_year, source_code, substance_code, release_fraction
    from borrowers
    inner join lent using (scenario, fiscal_year, source_code, like_substance_code)
)

{{ first_else('surveyed', 'borrowed', ['source_code', 'substance_code']) }}
