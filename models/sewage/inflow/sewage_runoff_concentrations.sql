-- A substance's concentration in road runoff: the mean of the domestic studies, else of the foreign ones.
-- prtr-fy2008-sewage, tables 22-11 and 22-12.
with studies as (select * from {{ source('inputs', 'sewage_runoff_studies') }}),

domestic as (select * from {{ source('inputs', 'sewage_domestic_studies') }})

select
    scenario, fiscal_year, substance_code,
    coalesce(avg(concentration_ug_per_l) filter (where domestic.study is not null), avg(concentration_ug_per_l))
        as concentration_ug_per_l
from studies
left join domestic using (scenario, fiscal_year, study)
group by scenario, fiscal_year, substance_code
