-- Paint shipped to each demand field that is estimated, all types together.
-- prtr-fy2006, table 1-100.
with shipments as (select * from {{ source('inputs', 'prtr_paint_shipments') }}),

excluded_fields as (select * from {{ source('inputs', 'prtr_paint_excluded_fields') }})

select scenario, fiscal_year, field_code, sum(shipments_t) as shipments_t
from shipments
left join excluded_fields using (scenario, fiscal_year, field_code)
where excluded_fields.field_code is null
group by scenario, fiscal_year, field_code
