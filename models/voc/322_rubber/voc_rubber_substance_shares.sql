-- Each substance's share of the surveyed emission: its use in each product x that product's emission / use,
-- summed over the products. voc-fy2017, tables 322-3 to 322-5.
with uses as (select * from {{ source('inputs', 'voc_rubber_solvent_use') }}),

balances as (select * from {{ source('inputs', 'voc_rubber_product_balances') }}),

by_product as (
    select
        scenario, fiscal_year, uses.substance_code,
        {{ times('uses.use_t', 'balances.emission_t / nullif(balances.use_t, 0)') }} as surveyed_t
    from uses
    left join balances using (scenario, fiscal_year, product_code)
),

by_substance as (
    select scenario, fiscal_year, substance_code, {{ strict_sum('surveyed_t') }} as surveyed_t
    from by_product
    group by scenario, fiscal_year, substance_code
)

select scenario, fiscal_year, substance_code, surveyed_t, {{ share_of('surveyed_t') }} as share_fraction
from by_substance
