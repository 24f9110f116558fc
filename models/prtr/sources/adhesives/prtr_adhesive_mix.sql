-- A solvent's share of all the solvent in adhesives, the same in every demand field.
-- prtr-fy2006, table 1-30.
with uses as (select * from {{ source('inputs', 'prtr_adhesive_solvent_use') }}),

rounding as (
    select * from {{ source('inputs', 'prtr_rounded_shares') }}
    where step_code = 'adhesive_mix' and substance_code is null
),

shares as (select scenario, fiscal_year, solvent_code, {{ share_of('use_t') }} as share_fraction from uses)

select
    scenario, fiscal_year, solvent_code,
    {{ rounded_share() }} as share_fraction
from shares
left join rounding using (scenario, fiscal_year)
