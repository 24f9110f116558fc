-- Tape shipped by each industry. A type that several industries make is split like the shipments of its like types.
-- prtr-fy2006, table 1-32.
with shipments as (select * from {{ source('inputs', 'prtr_tape_shipments') }}),

like_types as (select * from {{ source('inputs', 'prtr_tape_like_types') }}),

makers as (
    select scenario, fiscal_year, tape_type as like_tape_type, industry_code as like_industry_code, shipments_m2
    from shipments
    where industry_code is not null and shipments_m2 > 0
),

shares as (
    select
        scenario, fiscal_year, tape_type, like_industry_code,
        {{ share_of('sum(shipments_m2)', ['tape_type']) }} as share_fraction
    from like_types
    inner join makers using (scenario, fiscal_year, like_tape_type)
    group by scenario, fiscal_year, tape_type, like_industry_code
)

select scenario, fiscal_year, tape_type, industry_code, shipments_m2 from shipments
where industry_code is not null
union all
select
    scenario, fiscal_year, tape_type, like_industry_code as industry_code,
    shipments_m2 * share_fraction as shipments_m2
from shipments
left join shares using (scenario, fiscal_year, tape_type)
where industry_code is null and shipments_m2 > 0
