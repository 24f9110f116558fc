-- Solvent sold with an ink type = ink sold x (VOC content + dilution rate).
-- voc-fy2017, table 312-9.
with sales as (select * from {{ source('inputs', 'voc_ink_sales') }}),

rates as (select * from {{ ref('voc_ink_type_rates') }})

select
    scenario, fiscal_year, ink_type, sales_t, content_fraction, dilution_fraction,
    {{ times('sales_t', 'content_fraction + dilution_fraction') }} as solvent_t
from sales
left join rates using (scenario, fiscal_year, ink_type)
