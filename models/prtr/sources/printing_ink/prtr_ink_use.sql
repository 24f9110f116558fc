-- The whole use of an estimated solvent falls to one type of ink.
-- prtr-fy2006, tables 1-45 and 1-46.
with solvents as (select * from {{ ref('prtr_ink_solvents') }}),

estimated as (select * from {{ source('inputs', 'prtr_estimated_solvents') }} where source_code = 'printing_ink'),

ink_types as (select * from {{ source('inputs', 'prtr_ink_substance_types') }}),

years as ({{ years_with('solvents') }})

select
    scenario, fiscal_year, ink_type, substance_code,
    {{ strict_sum('use_t') }} as use_t,
    min(oldest_data_year) as oldest_data_year,
    max(newest_data_year) as newest_data_year
from years
-- Left joins: an estimated solvent without a use must stay, as a null that a test names.
left join estimated using (scenario, fiscal_year)
left join solvents using (scenario, fiscal_year, solvent_code)
left join ink_types using (scenario, fiscal_year, substance_code)
group by scenario, fiscal_year, ink_type, substance_code
