-- Solvent in a demand field = the sum over the types of product of shipments x content. A type without a content holds
-- none. The substance is null where the content is that of all solvents. prtr-fy2006, tables 1-10 and 1-26.
with paint as (select * from {{ source('inputs', 'prtr_paint_shipments') }}),

paint_contents as (select * from {{ ref('prtr_paint_contents') }}),

adhesives as (select * from {{ source('inputs', 'prtr_adhesive_shipments') }}),

adhesive_contents as (select * from {{ source('inputs', 'prtr_adhesive_contents') }}),

products as (
    select scenario, fiscal_year, 'paint' as source_code, field_code, substance_code, shipments_t, content_percent
    from paint_contents
    left join paint using (scenario, fiscal_year, field_code, paint_type)
    union all
    select
        scenario, fiscal_year, 'adhesives' as source_code, field_code, null as substance_code, shipments_t,
        solvent_percent as content_percent
    from adhesive_contents
    left join adhesives using (scenario, fiscal_year, field_code, adhesive_type)
)

select
    scenario, fiscal_year, source_code, field_code, substance_code,
    {{ strict_sum('case when shipments_t > 0 then shipments_t * content_percent / 100 else 0 end') }} as use_t
from products
group by scenario, fiscal_year, source_code, field_code, substance_code
