-- Release = what all tape makers release x the industry's share of the area shipped.
-- prtr-fy2006, tables 1-31, 1-33 and 1-34.
with solvents as (select * from {{ ref('prtr_tape_solvents') }} where substance_code is not null),

shares as (select * from {{ ref('prtr_tape_shares') }})

select
    scenario, fiscal_year, 'adhesives' as source_code, solvent_code, industry_code, substance_code,
    {{ times('release_t', 'share_fraction * 1000') }} as all_businesses_kg,
    'reported_scaled' as method, data_year as oldest_data_year, data_year as newest_data_year
from solvents
left join shares using (scenario, fiscal_year)
