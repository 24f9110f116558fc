-- Each prefecture's share of an industry's emission: the printed share x the year's factor, scaled to sum to 1.
-- Fuel retail follows its own estimate by prefecture, and an industry with no shares on record stays under 00.
-- voc-fy2017, tables 7-7 and 7-8.
{{ config(tags=['inventory']) }}

with indicators as (select * from {{ source('inputs', 'voc_prefecture_industry_shares') }}),

factors as (select * from {{ source('inputs', 'voc_prefecture_factors') }}),

stations as (select * from {{ ref('voc_service_station_emissions') }}),

emissions as (select * from {{ ref('voc_source_emissions') }}),

estimated_directly as (select distinct scenario, fiscal_year, industry_code, true as is_direct from stations),

weights as (
    select
        scenario, fiscal_year, prefecture_code, industry_code,
        share_percent * coalesce(factor_ratio, 1) as weight,
        coalesce(factor_ratio <> 1, false) as is_approximate
    from indicators
    left join factors using (scenario, fiscal_year, prefecture_code)
    left join estimated_directly using (scenario, fiscal_year, industry_code)
    where is_direct is null
    union all
    select scenario, fiscal_year, prefecture_code, industry_code, emission_t as weight, false as is_approximate
    from stations
),

nation as (
    select scenario, fiscal_year, industry_code, sum(weight) as nation_weight
    from weights
    group by scenario, fiscal_year, industry_code
),

emitting as (select distinct scenario, fiscal_year, industry_code from emissions)

select scenario, fiscal_year, prefecture_code, industry_code, weight / nation_weight as share_fraction, is_approximate
from weights
inner join nation using (scenario, fiscal_year, industry_code)
-- All-zero weights give no shares, which fails the conservation test if there is an emission to split.
where nation_weight > 0
union all
select scenario, fiscal_year, '00' as prefecture_code, industry_code, 1 as share_fraction, false as is_approximate
from emitting
left join nation using (scenario, fiscal_year, industry_code)
where nation_weight is null
