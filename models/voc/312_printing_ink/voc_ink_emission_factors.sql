-- An ink type's emission factor is emission / use in the printers' action plan, else its fixed factor. An override
-- is applied in place of either. voc-fy2017, tables 312-13 to 312-16.
with reports as (select * from {{ source('inputs', 'voc_ink_plan_reports') }}),

rates as (select * from {{ ref('voc_ink_type_rates') }}),

overrides as (select * from {{ source('inputs', 'voc_ink_factor_overrides') }}),

stated as (
    select
        scenario, fiscal_year, ink_type,
        coalesce(emission_t / nullif(use_t, 0), fixed_factor_fraction) as stated_factor_fraction
    from reports
    full join rates using (scenario, fiscal_year, ink_type)
)

select
    scenario, fiscal_year, ink_type, stated_factor_fraction,
    coalesce(factor_percent / 100, stated_factor_fraction) as factor_fraction
from stated
full join overrides using (scenario, fiscal_year, ink_type)
