-- Each prefecture's share of an industry's emission = its weight / that of all prefectures. The weights are the first
-- of these that the industry has: the service stations' own estimate, a loaded indicator, PRTR's releases to air, the
-- printed shares x the year's factor. An industry with none stays under 00. voc-fy2017, tables 7-7 and 7-8.
{{ config(tags=['inventory']) }}

with stations as (select * from {{ ref('voc_service_station_emissions') }}),

indicators as (select * from {{ source('inputs', 'voc_prefecture_indicators') }}),

releases as (select * from {{ ref('voc_prtr_air_releases') }}),

printed_shares as (select * from {{ source('inputs', 'voc_prefecture_industry_shares') }}),

factors as (select * from {{ source('inputs', 'voc_prefecture_factors') }}),

emissions as (select * from {{ ref('voc_united_emissions') }}),

candidates as (
    select
        scenario, fiscal_year, prefecture_code, industry_code, 1 as preference, 'service_stations' as split_by,
        emission_t as weight, is_approximate
    from stations
    union all
    select
        scenario, fiscal_year, prefecture_code, industry_code, 2 as preference, 'indicator' as split_by,
        indicator_amount as weight, data_year <> fiscal_year as is_approximate
    from indicators
    union all
    select
        scenario, fiscal_year, prefecture_code, industry_code, 3 as preference, split_by,
        release_kg as weight, is_approximate
    from releases
    union all
    select
        scenario, fiscal_year, prefecture_code, industry_code, 4 as preference, 'shares' as split_by,
        share_percent * coalesce(factor_ratio, 1) as weight,
        coalesce(factor_ratio, 1) <> 1 or printed_shares.data_year <> fiscal_year as is_approximate
    from printed_shares
    left join factors using (scenario, fiscal_year, prefecture_code)
    union all
    select distinct
        scenario, fiscal_year, '00' as prefecture_code, industry_code, 5 as preference, 'none' as split_by,
        1 as weight, false as is_approximate
    from emissions
),

totals as (
    select scenario, fiscal_year, industry_code, preference, sum(weight) as nation_weight
    from candidates
    group by scenario, fiscal_year, industry_code, preference
),

chosen as (
    select distinct on (scenario, fiscal_year, industry_code) *
    from totals
    order by scenario, fiscal_year, industry_code, preference
),

weighted as (
    select
        scenario, fiscal_year, prefecture_code, industry_code, weight / nation_weight as share_fraction, is_approximate,
        split_by
    from candidates
    inner join chosen using (scenario, fiscal_year, industry_code, preference)
    -- All-zero weights give no shares, which fails the conservation test if there is an emission to split.
    where nation_weight > 0
),

-- A prefecture that a source names has a row even without a weight, for that source's own share to replace.
named as (
    select distinct
        scenario, fiscal_year, prefecture_code, industry_code, 0 as share_fraction, false as is_approximate,
        'none' as split_by
    from emissions
    where prefecture_code is not null
)

{{ first_else('weighted', 'named', ['prefecture_code', 'industry_code']) }}
