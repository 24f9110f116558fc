-- A substance's use in a demand field = all the solvent in the field's adhesives x the substance's share of the mix.
-- prtr-fy2006, tables 1-26 and 1-30.
with shipments as (select * from {{ source('inputs', 'prtr_adhesive_shipments') }}),

solvents as (select * from {{ ref('prtr_adhesive_solvents') }}),

excluded_fields as (select * from {{ source('inputs', 'prtr_adhesive_excluded_fields') }}),

estimated as (select * from {{ source('inputs', 'prtr_estimated_solvents') }} where source_code = 'adhesives'),

mix as (select * from {{ ref('prtr_adhesive_mix') }}),

fields as (
    select
        scenario, fiscal_year, field_code,
        min(shipments.data_year) as oldest_data_year,
        max(shipments.data_year) as newest_data_year
    from shipments
    left join excluded_fields using (scenario, fiscal_year, field_code)
    where shipments_t > 0 and excluded_fields.field_code is null
    group by scenario, fiscal_year, field_code
)

select
    scenario, fiscal_year, field_code, substance_code,
    {{ strict_sum(times('solvent_t', 'share_fraction')) }} as use_t,
    oldest_data_year, newest_data_year
from fields
left join solvents using (scenario, fiscal_year, field_code)
left join estimated using (scenario, fiscal_year)
left join mix using (scenario, fiscal_year, solvent_code)
group by scenario, fiscal_year, field_code, substance_code, oldest_data_year, newest_data_year
