-- An industry's share of tape making = its share of the area shipped. Shares that are rounded are scaled to add up to 1
-- again. prtr-fy2006, table 1-33.
with areas as (select * from {{ ref('prtr_tape_areas') }}),

rounding as (
    select * from {{ source('inputs', 'prtr_rounded_shares') }}
    where step_code = 'tape_industries' and substance_code is null
),

shares as (
    select scenario, fiscal_year, industry_code, {{ share_of('sum(shipments_m2)') }} as share_fraction
    from areas
    group by scenario, fiscal_year, industry_code
),

weights as (
    select scenario, fiscal_year, industry_code, {{ rounded_share() }} as weight
    from shares
    left join rounding using (scenario, fiscal_year)
)

{{ industry_shares('weights') }}
