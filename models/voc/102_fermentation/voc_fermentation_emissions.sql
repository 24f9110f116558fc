-- Production x emission factor, for each kind of bread and drink. The factor of a distilled drink applies to its
-- alcohol alone. voc-fy2017, tables 102-2 to 102-7.
with bread as (select * from {{ source('inputs', 'voc_bread_production') }}),

bread_factor as (select * from {{ source('inputs', 'voc_bread_emission_factor') }}),

liquors as (select * from {{ source('inputs', 'voc_liquor_production') }}),

liquor_factors as (select * from {{ source('inputs', 'voc_liquor_emission_factors') }}),

contents as (select * from {{ source('inputs', 'voc_liquor_alcohol_contents') }}),

drinks as (
    select
        scenario, fiscal_year, product, industry_code, production_thousand_kl, liquors.data_year,
        case
            when alcohol_kg_per_hl is null then drink_kg_per_hl
            else coalesce(drink_kg_per_hl, 0) + alcohol_kg_per_hl * alcohol_percent / 100
        end as factor_kg_per_hl
    from liquors
    left join liquor_factors using (scenario, fiscal_year, product)
    left join contents using (scenario, fiscal_year, product)
),

products as (
    select
        scenario, fiscal_year, 'bread' as product_group, product, industry_code, bread.data_year,
        production_thousand_t * factor_kg_per_t as emission_t
    from bread
    left join bread_factor using (scenario, fiscal_year)
    union all
    select
        scenario, fiscal_year, 'liquor' as product_group, product, industry_code, data_year,
        production_thousand_kl * 10 * factor_kg_per_hl as emission_t  -- A kL is 10 hL.
    from drinks
)

select
    scenario, fiscal_year, '102' as source_code, product_group, product, industry_code, null::text as substance_code,
    emission_t,
    'activity_x_factor' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from products
