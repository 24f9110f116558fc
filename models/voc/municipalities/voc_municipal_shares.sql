-- A municipality's share of its prefecture by each pair of indicators in use = its amount / that of the prefecture.
-- A pair shares a row, so that voc_by_municipality needs one join for both.
{{ config(tags=['inventory']) }}

with amounts as (select * from {{ source('inputs', 'municipal_indicators') }}),

splits as (select * from {{ ref('voc_municipal_splits') }}),

pairs as (
    select distinct scenario, fiscal_year, prefecture_code, indicator_code, alternative_code
    from splits
    where indicator_code is not null
),

municipalities as (
    select distinct scenario, fiscal_year, left(municipality_code, 2) as prefecture_code, municipality_code from amounts
),

alternatives as (
    select
        scenario, fiscal_year, municipality_code, indicator_code as alternative_code,
        indicator_amount as alternative_amount
    from amounts
)

{% set pair = ['prefecture_code', 'indicator_code', 'alternative_code'] -%}
select
    scenario, fiscal_year, prefecture_code, indicator_code, alternative_code, municipality_code,
    {{ share_of('coalesce(indicator_amount, 0)', pair) }} as share_fraction,
    {{ share_of('coalesce(alternative_amount, 0)', pair) }} as alternative_fraction
from pairs
inner join municipalities using (scenario, fiscal_year, prefecture_code)
left join amounts using (scenario, fiscal_year, municipality_code, indicator_code)
left join alternatives using (scenario, fiscal_year, municipality_code, alternative_code)
