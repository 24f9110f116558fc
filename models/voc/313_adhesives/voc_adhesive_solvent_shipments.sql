-- Solvent shipped to a demand field = the sum over adhesive types of shipments x VOC content x the solvent group's
-- share of that content. voc-fy2017, tables 313-7 to 313-9.
with shipments as (select * from {{ source('inputs', 'voc_adhesive_shipments') }}),

contents as (select * from {{ source('inputs', 'voc_adhesive_contents') }}),

compositions as (select * from {{ source('inputs', 'voc_adhesive_compositions') }}),

parts as (
    select
        scenario, fiscal_year, demand_field, solvent_group,
        shipments_t * content_percent / 100
        * {{ share_of('share_percent', ['adhesive_type', 'demand_field']) }} as solvent_t
    from shipments
    -- Inner join: table 313-8 leaves out the adhesives that hold no solvent.
    inner join contents using (scenario, fiscal_year, adhesive_type, demand_field)
    left join compositions using (scenario, fiscal_year, adhesive_type, demand_field)
    where shipments_t > 0 and content_percent > 0
)

select scenario, fiscal_year, demand_field, solvent_group, {{ strict_sum('solvent_t') }} as solvent_t
from parts
group by scenario, fiscal_year, demand_field, solvent_group
