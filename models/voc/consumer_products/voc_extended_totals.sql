-- Extended total = the inventory - its household uses that consumer products count too + consumer products.
-- voc-fy2017, annex 3, which prints the terms and not their sum.
{{ config(tags=['inventory']) }}

with emissions as (select * from {{ ref('voc_by_industry') }}),

consumer_products as (select * from {{ source('inputs', 'voc_consumer_product_emissions') }}),

counted_twice as (select *, true as is_overlap from {{ source('inputs', 'voc_consumer_product_overlaps') }}),

inventory as (
    select
        scenario, fiscal_year,
        sum(emission_t) as inventory_t,
        sum(case when is_overlap then emission_t else 0 end) as overlap_t
    from emissions
    left join counted_twice using (scenario, fiscal_year, source_code, industry_code)
    group by scenario, fiscal_year
)

select
    scenario, fiscal_year, inventory_t, overlap_t,
    emission_t as consumer_products_t,
    inventory_t - overlap_t + emission_t as extended_t
from consumer_products
left join inventory using (scenario, fiscal_year)
