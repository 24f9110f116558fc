-- A source's emission in a prefecture x the month's share: of the year's losses at service stations, where those are
-- computed by month, and otherwise of the year's days. The report prints no months.
{{ config(materialized='view', tags=['inventory']) }}

with industries as (select * from {{ ref('voc_by_prefecture') }}),

years as ({{ years_with(ref('voc_by_industry')) }}),

months as (select * from {{ ref('dim_month') }}),

stations as (
    select scenario, fiscal_year, prefecture_code, source_code, industry_code, month, share_fraction
    from {{ ref('voc_station_losses_by_month') }}
),

-- Only source 201 has stations. The industries of the others are summed first, for speed.
emissions as (
    select
        scenario, fiscal_year, prefecture_code, source_code,
        case when source_code = '201' then industry_code end as industry_code,
        sum(emission_t) as emission_t,
        bool_or(is_approximate) as is_approximate
    from industries
    group by scenario, fiscal_year, prefecture_code, source_code, case when source_code = '201' then industry_code end
),

days as (
    select
        scenario, fiscal_year, month,
        date_part('day', make_date(fiscal_year, 4, 1) + make_interval(months => fiscal_order, days => -1)) as day_count
    from years
    cross join months
),

calendar as (select scenario, fiscal_year, month, {{ share_of('day_count') }} as days_fraction from days)

select
    scenario, fiscal_year, prefecture_code, source_code, month,
    sum(emission_t * coalesce(share_fraction, days_fraction)) as emission_t,
    count(share_fraction) = 0
    or bool_or(emission_t > 0 and (is_approximate or share_fraction is null)) as is_approximate,
    sum(case when share_fraction is null then emission_t * days_fraction else 0 end) as by_days_t
from emissions
inner join calendar using (scenario, fiscal_year)
left join stations using (scenario, fiscal_year, prefecture_code, source_code, industry_code, month)
group by scenario, fiscal_year, prefecture_code, source_code, month
