-- Use in the PRTR industries = gas shipped x its content - what medicine and contract sterilisers use.
-- prtr-fy2006, text on table 1-106.
with gas as (select * from {{ source('inputs', 'prtr_sterilant_gas') }})

select
    scenario, fiscal_year, substance_code, data_year,
    gas_shipments_t * content_percent / 100 as shipments_t,
    gas_shipments_t * content_percent / 100 - uncovered_use_t as use_t
from gas
