-- Solvent per weight of paint as shipped = its content in the paint + thinner added x its content in the thinner.
-- prtr-fy2006, tables 1-08 and 1-09.
with compositions as (select * from {{ source('inputs', 'prtr_paint_compositions') }}),

thinning as (select * from {{ source('inputs', 'prtr_paint_thinning') }})

select
    scenario, fiscal_year, field_code, paint_type, substance_code,
    -- A thinner that holds the substance needs its amount: without it the content is null, and a test names it.
    paint_percent
    + case when thinner_percent > 0 then thinning_percent / 100 * thinner_percent else 0 end as content_percent
from compositions
left join thinning using (scenario, fiscal_year, field_code, paint_type)
