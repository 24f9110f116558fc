-- A source's emission in an industry x the prefecture's share of the industry x the part that controls leave.
-- A source that names its prefectures has shares of its own. voc-fy2017, table 7-9.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_industry') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

own_shares as (select * from {{ ref('voc_own_prefecture_shares') }}),

reductions as (select * from {{ ref('voc_reductions') }})

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code,
    before_controls_t * coalesce(own_share_fraction, share_fraction) * coalesce(remaining_fraction, 1) as emission_t,
    basis,
    coalesce(is_own_approximate, is_approximate) as is_approximate
from emissions
inner join shares using (scenario, fiscal_year, industry_code)
left join own_shares using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
left join reductions using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
where own_share_fraction is distinct from 0
