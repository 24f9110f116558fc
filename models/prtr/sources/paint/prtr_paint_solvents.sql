-- Solvent in a demand field's paint = the sum over the paint types of shipments x content. A type without a content
-- holds none. prtr-fy2006, table 1-10.
with shipments as (select * from {{ source('inputs', 'prtr_paint_shipments') }}),

contents as (select * from {{ ref('prtr_paint_contents') }})

select
    scenario, fiscal_year, field_code, substance_code,
    {{ strict_sum(times('coalesce(shipments_t, 0)', 'content_percent / 100')) }} as use_t,
    min(data_year) filter (where shipments_t > 0) as oldest_data_year,
    max(data_year) as newest_data_year
from contents
left join shipments using (scenario, fiscal_year, field_code, paint_type)
group by scenario, fiscal_year, field_code, substance_code
