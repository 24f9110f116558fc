-- The share of a use that is released: stated, or a survey's release / its use. A rate holds for one demand field, for
-- one substance, or, with both null, for a whole source. prtr-fy2006, tables 1-14, 1-47 and 1-66.
with assumed as (select * from {{ source('inputs', 'prtr_assumed_release_rates') }}),

surveys as (select * from {{ source('inputs', 'prtr_surveyed_release_rates') }}),

borrowed as (select * from {{ source('inputs', 'prtr_borrowed_release_rates') }}),

paint as (select * from {{ source('inputs', 'prtr_paint_release_rates') }}),

ink as (select * from {{ source('inputs', 'prtr_ink_surveyed_releases') }}),

surveyed as (
    select scenario, fiscal_year, source_code, substance_code, release_kg / handled_kg as release_fraction
    from surveys
    where handled_kg > 0
),

lent as (
    select scenario, fiscal_year, source_code, substance_code as like_substance_code, release_fraction from surveyed
)

select
    scenario, fiscal_year, source_code, null as field_code, substance_code,
    coalesce(surveyed.release_fraction, lent.release_fraction) as release_fraction
from borrowed
inner join lent using (scenario, fiscal_year, source_code, like_substance_code)
full join surveyed using (scenario, fiscal_year, source_code, substance_code)
union all
select
    scenario, fiscal_year, 'paint' as source_code, field_code, null as substance_code,
    release_percent / 100 as release_fraction
from paint
union all
select
    scenario, fiscal_year, 'printing_ink' as source_code, ink_type as field_code, null as substance_code,
    release_t / use_t as release_fraction
from ink
where use_t > 0
union all
select
    scenario, fiscal_year, source_code, null as field_code, null as substance_code,
    release_percent / 100 as release_fraction
from assumed
