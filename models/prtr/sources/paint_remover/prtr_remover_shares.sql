-- An industry's share of paint remover = its share of all paint: each field's shipments x the industry's share of the
-- field, summed. prtr-fy2006, tables 1-100 to 1-103.
with shipments as (select * from {{ ref('prtr_paint_field_shipments') }}),

paint_shares as (select * from {{ ref('prtr_paint_shares') }}),

rounding as (
    select * from {{ source('inputs', 'prtr_rounded_shares') }}
    where step_code = 'remover_industries' and substance_code is null
),

shares as (
    select
        scenario, fiscal_year, field_code, industry_code,
        {{ rounded_share(rounded_share(decimals='first_decimals_count')) }} as share_fraction
    from paint_shares
    left join rounding using (scenario, fiscal_year)
),

industries as (
    select scenario, fiscal_year, industry_code, {{ strict_sum('shipments_t * share_fraction') }} as paint_t
    from shipments
    left join shares using (scenario, fiscal_year, field_code)
    where shipments_t > 0
    group by scenario, fiscal_year, industry_code
)

select scenario, fiscal_year, industry_code, {{ share_of('paint_t') }} as share_fraction from industries
