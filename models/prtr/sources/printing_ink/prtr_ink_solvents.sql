-- Solvent in ink and its thinner = the use in the survey's year x the growth of ink shipments since then.
-- prtr-fy2006, table 1-45.
with surveyed as (select * from {{ source('inputs', 'prtr_ink_solvent_use') }}),

growth as (select * from {{ source('inputs', 'prtr_ink_growth') }})

select
    scenario, fiscal_year, solvent_code,
    use_t as surveyed_t,
    shipments_t / nullif(survey_year_shipments_t, 0) as growth_fraction,
    case when use_t = 0 then 0 else use_t * shipments_t / nullif(survey_year_shipments_t, 0) end as use_t
from surveyed
left join growth using (scenario, fiscal_year)
