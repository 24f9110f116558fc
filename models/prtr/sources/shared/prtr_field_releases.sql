-- Release of a demand field = use x the release rate of the field, else of the substance, else of the source.
-- Tape makers report their release itself, so it takes no rate; nor does the quoted national release of a source whose
-- use is unknown. prtr-fy2006, tables 1-14, 1-31, 1-47 and 1-66.
with uses as (
    {{ stack(['scenario', 'fiscal_year', 'source_code', 'product', 'field_code', 'substance_code', 'use_t'], [
        ref('prtr_paint_use'),
        ref('prtr_adhesive_use'),
        ref('prtr_ink_use'),
        ref('prtr_cleaner_use'),
        ref('prtr_remover_use'),
        ref('prtr_rubber_use'),
        ref('prtr_sterilant_use'),
        ref('prtr_fluoride_use'),
        ref('prtr_reagent_use'),
    ]) }}
),

rates as (select * from {{ ref('prtr_release_fractions') }}),

tapes as (select * from {{ ref('prtr_tape_solvents') }}),

quoted as (select * from {{ source('inputs', 'prtr_quoted_national_releases') }}),

used_sources as (select distinct scenario, fiscal_year, source_code from uses),

field_rates as (select scenario, fiscal_year, source_code, field_code, release_fraction as of_field from rates),

substance_rates as (
    select scenario, fiscal_year, source_code, substance_code, release_fraction as of_substance from rates
),

source_rates as (
    select scenario, fiscal_year, source_code, release_fraction as of_source
    from rates
    where field_code is null and substance_code is null
)

select
    scenario, fiscal_year, source_code, product, field_code, substance_code, use_t,
    -- What is not used needs no rate.
    case when use_t = 0 then 0 else use_t * coalesce(of_field, of_substance, of_source) end as release_t
from uses
left join field_rates using (scenario, fiscal_year, source_code, field_code)
left join substance_rates using (scenario, fiscal_year, source_code, substance_code)
left join source_rates using (scenario, fiscal_year, source_code)
union all
select
    scenario, fiscal_year, 'adhesives' as source_code, 'tape' as product, 'all' as field_code, substance_code,
    null as use_t,
    release_t
from tapes
where substance_code is not null
union all
select
    scenario, fiscal_year, source_code, 'all' as product, 'all' as field_code, substance_code,
    null as use_t,
    release_kg / 1000 as release_t
from quoted
left join used_sources using (scenario, fiscal_year, source_code)
where used_sources.source_code is null
