-- Emission = use x the emission factor.
-- voc-fy2017, text on table 313-14.
with uses as (select * from {{ ref('voc_adhesive_field_use') }}),

factors as (select * from {{ source('inputs', 'voc_adhesive_emission_factor') }})

select
    scenario, fiscal_year, '313' as source_code, demand_field, substance_code,
    use_t * (factor_percent / 100) as emission_t,
    'formula' as basis
from uses
left join factors using (scenario, fiscal_year)
