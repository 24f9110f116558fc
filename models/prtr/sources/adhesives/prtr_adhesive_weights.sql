-- A demand field is split by the adhesives that its industries buy, else by its printed shares, else it goes to its
-- sole industry. Tapes are split by the area that each industry ships. prtr-fy2006, tables 1-27, 1-28 and 1-33.
with purchases as (select * from {{ source('inputs', 'prtr_adhesive_purchases') }}),

quoted as (select * from {{ source('inputs', 'prtr_adhesive_quoted_shares') }}),

sole_industries as (select * from {{ source('inputs', 'prtr_adhesive_sole_industries') }}),

areas as (select * from {{ ref('prtr_tape_areas') }}),

rounding as (
    select * from {{ source('inputs', 'prtr_rounded_shares') }}
    where step_code = 'tape_industries' and substance_code is null
),

candidates as (
    select scenario, fiscal_year, field_code, industry_code, purchases_million_yen as weight, 1 as choice from purchases
    where field_code is not null
    union all
    select scenario, fiscal_year, field_code, industry_code, share_percent as weight, 2 as choice from quoted
    union all
    select scenario, fiscal_year, field_code, industry_code, 1 as weight, 3 as choice from sole_industries
),

ranked as (
    select *, min(choice) over (partition by scenario, fiscal_year, field_code) as first_choice from candidates
),

tape_shares as (
    select
        scenario, fiscal_year, industry_code,
        sum(shipments_m2) / nullif(sum(sum(shipments_m2)) over nation, 0) as share_fraction
    from areas
    group by scenario, fiscal_year, industry_code
    window nation as (partition by scenario, fiscal_year)
),

weights as (
    select scenario, fiscal_year, 'adhesive' as product, field_code, industry_code, weight from ranked
    where choice = first_choice
    union all
    select
        scenario, fiscal_year, 'tape' as product, 'all' as field_code, industry_code,
        {{ rounded_share() }} as weight
    from tape_shares
    left join rounding using (scenario, fiscal_year)
)

select *, 'adhesives' as source_code, null::text as substance_code from weights
