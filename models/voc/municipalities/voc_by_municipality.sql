-- A prefecture's emission in an industry x the municipality's share of that industry's indicator, and again x its share
-- of a second indicator. The report goes no further than prefectures.
{{ config(materialized='view', tags=['inventory']) }}

with emissions as (select * from {{ ref('voc_by_prefecture') }}),

splits as (select * from {{ ref('voc_municipal_splits') }}),

shares as (select * from {{ ref('voc_municipal_shares') }})

select
    scenario, fiscal_year, municipality_code, prefecture_code, source_code, industry_code,
    emission_t * share_fraction as emission_t,
    emission_t * alternative_fraction as alternative_t,
    indicator_code, alternative_code
from emissions
inner join splits using (scenario, fiscal_year, prefecture_code, industry_code)
inner join shares using (scenario, fiscal_year, prefecture_code, indicator_code, alternative_code)
