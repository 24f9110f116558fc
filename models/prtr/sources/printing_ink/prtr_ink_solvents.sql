-- Solvent in ink and its thinner = the use in the survey's year x the growth of ink shipments since then.
-- prtr-fy2006, table 1-45.
with surveyed as (select * from {{ source('inputs', 'prtr_ink_solvent_use') }}),

growth as (
    select *, shipments_t / nullif(survey_year_shipments_t, 0) as growth_fraction
    from {{ source('inputs', 'prtr_ink_growth') }}
)

select
    scenario, fiscal_year, solvent_code, growth_fraction,
    use_t as surveyed_t,
    {{ times('use_t', 'growth_fraction') }} as use_t,
    least(surveyed.data_year, growth.data_year) as oldest_data_year,
    greatest(surveyed.data_year, growth.data_year) as newest_data_year
from surveyed
left join growth using (scenario, fiscal_year)
