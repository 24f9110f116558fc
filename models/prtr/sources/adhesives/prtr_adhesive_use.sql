-- A substance's use in a demand field = all the solvent in the field's adhesives x the substance's share of the mix.
-- prtr-fy2006, tables 1-26 and 1-30.
with shipments as (select * from {{ source('inputs', 'prtr_adhesive_shipments') }}),

contained as (
    select scenario, fiscal_year, field_code, use_t as solvent_t
    from {{ ref('prtr_solvent_in_products') }}
    where source_code = 'adhesives'
),

excluded_fields as (select * from {{ source('inputs', 'prtr_adhesive_excluded_fields') }}),

estimated as (select * from {{ source('inputs', 'prtr_estimated_solvents') }} where source_code = 'adhesives'),

mix as (select * from {{ ref('prtr_adhesive_mix') }}),

fields as (
    select distinct scenario, fiscal_year, field_code
    from shipments
    left join excluded_fields using (scenario, fiscal_year, field_code)
    where shipments_t > 0 and excluded_fields.field_code is null
)

select
    scenario, fiscal_year, 'adhesives' as source_code, 'adhesive' as product, field_code, substance_code,
    {{ strict_sum('case when solvent_t = 0 then 0 else solvent_t * share_fraction end') }} as use_t
from fields
left join contained using (scenario, fiscal_year, field_code)
left join estimated using (scenario, fiscal_year)
left join mix using (scenario, fiscal_year, solvent_code)
group by scenario, fiscal_year, field_code, substance_code
