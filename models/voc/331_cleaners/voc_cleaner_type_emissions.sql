-- The emission of a cleaner that is not chlorinated = its use x the emission factor of its family.
-- voc-fy2017, tables 331-12 to 331-16.
with cleaners as (select * from {{ source('inputs', 'voc_cleaner_use') }}),

families as (select * from {{ source('inputs', 'voc_cleaner_type_families') }}),

factors as (select * from {{ source('inputs', 'voc_cleaner_factors') }})

select
    scenario, fiscal_year, cleaner_type, cleaner_family, use_t,
    use_t * emission_percent / 100 as emission_t,
    cleaners.data_year
from cleaners
left join families using (scenario, fiscal_year, cleaner_type)
left join factors using (scenario, fiscal_year, cleaner_family)
