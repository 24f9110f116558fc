-- The two indicators that split an industry in a prefecture: the first two of these that are not all zero there: the
-- industry's own two choices, then the two for every industry. Where only one is left, it serves as both.
{{ config(tags=['inventory']) }}

with amounts as (select * from {{ source('inputs', 'municipal_indicators') }}),

choices as (select * from {{ source('inputs', 'voc_municipal_indicator_choices') }}),

industries as (
    select code as industry_code from {{ source('inputs', 'code_lists') }} where code_list = 'voc_industries'
),

totals as (
    select
        scenario, fiscal_year, left(municipality_code, 2) as prefecture_code, indicator_code,
        sum(indicator_amount) as indicator_amount
    from amounts
    group by scenario, fiscal_year, left(municipality_code, 2), indicator_code
),

splits as (select distinct scenario, fiscal_year, prefecture_code, industry_code from totals cross join industries),

candidates as (
    select scenario, fiscal_year, industry_code, indicator_code, 1 as preference from choices
    union all
    select scenario, fiscal_year, industry_code, alternative_code as indicator_code, 2 as preference from choices
),

usable as (
    select
        scenario, fiscal_year, prefecture_code, splits.industry_code, indicator_code,
        row_number() over (
            partition by scenario, fiscal_year, prefecture_code, splits.industry_code
            order by min(preference + case when candidates.industry_code is null then 2 else 0 end)
        ) as place
    from splits
    inner join candidates using (scenario, fiscal_year)
    inner join totals using (scenario, fiscal_year, prefecture_code, indicator_code)
    where (candidates.industry_code is null or candidates.industry_code = splits.industry_code) and indicator_amount > 0
    group by scenario, fiscal_year, prefecture_code, splits.industry_code, indicator_code
)

select
    scenario, fiscal_year, prefecture_code, industry_code,
    min(indicator_code) filter (where place = 1) as indicator_code,
    coalesce(min(indicator_code) filter (where place = 2), min(indicator_code)) as alternative_code
from splits
left join usable using (scenario, fiscal_year, prefecture_code, industry_code)
group by scenario, fiscal_year, prefecture_code, industry_code
