-- National release = use x the source's mean release rate. In a year without its use, the source is quoted.
-- prtr-fy2006, text on tables 1-106, 1-111 and 1-116.
with uses as (
    {{ stack(['scenario', 'fiscal_year', 'source_code', 'substance_code', 'use_t'], [
        ref('prtr_sterilant_use'),
        ref('prtr_fluoride_use'),
        ref('prtr_reagent_use'),
    ]) }}
),

rates as (select * from {{ source('inputs', 'prtr_mean_release_rates') }}),

quoted as (select * from {{ source('inputs', 'prtr_quoted_national_releases') }})

select
    scenario, fiscal_year, source_code, substance_code,
    {{ strict_sum('case when use_t = 0 then 0 else use_t * release_percent / 100 end') }} * 1000 as all_businesses_kg
from uses
left join rates using (scenario, fiscal_year, source_code)
group by scenario, fiscal_year, source_code, substance_code
union all
select scenario, fiscal_year, source_code, quoted.substance_code, release_kg as all_businesses_kg
from quoted
left join uses using (scenario, fiscal_year, source_code)
where uses.source_code is null
