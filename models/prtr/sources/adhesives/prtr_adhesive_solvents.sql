-- All the solvent in a demand field's adhesives = the sum over their types of shipments x content. A type without a
-- content holds none. prtr-fy2006, table 1-26.
with shipments as (select * from {{ source('inputs', 'prtr_adhesive_shipments') }}),

contents as (select * from {{ source('inputs', 'prtr_adhesive_contents') }})

select scenario, fiscal_year, field_code, sum(coalesce(shipments_t, 0) * solvent_percent / 100) as solvent_t
from contents
left join shipments using (scenario, fiscal_year, field_code, adhesive_type)
group by scenario, fiscal_year, field_code
