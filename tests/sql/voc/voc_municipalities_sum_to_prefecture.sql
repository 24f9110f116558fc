-- Every industry of a prefecture that has municipal indicators is split in full, by both of its indicators. That proves
-- the sums of voc_by_municipality without expanding it.
{{ config(meta={'likely_input':
    'municipal_indicators has none of the indicators that voc_municipal_indicator_choices names for that industry '
    ~ '(population serves for all), or a municipality code does not begin with that of a prefecture.'
}) }}

with splits as (select * from {{ ref('voc_municipal_splits') }}),

prefectures as (select prefecture_code from {{ ref('dim_prefecture') }} where prefecture_code <> '00'),

sums as (
    select
        scenario, fiscal_year, prefecture_code, indicator_code, alternative_code,
        sum(share_fraction) as share_fraction,
        sum(alternative_fraction) as alternative_fraction
    from {{ ref('voc_municipal_shares') }}
    inner join prefectures using (prefecture_code)
    group by scenario, fiscal_year, prefecture_code, indicator_code, alternative_code
)

select scenario, fiscal_year, prefecture_code, industry_code, share_fraction, alternative_fraction
from splits
left join sums using (scenario, fiscal_year, prefecture_code, indicator_code, alternative_code)
where (abs(share_fraction - 1) + abs(alternative_fraction - 1) <= 1e-11) is not true
