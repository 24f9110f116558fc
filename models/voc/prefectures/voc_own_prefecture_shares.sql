-- A prefecture's share of a source that names prefectures = (the tonnes that name it + those that name none x its share
-- of the industry) / all the source's tonnes in that industry. The report has no such source.
{{ config(tags=['inventory']) }}

with emissions as (select * from {{ ref('voc_united_emissions') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

placed as (
    select scenario, fiscal_year, prefecture_code, source_code, industry_code, sum(emission_t) as placed_t
    from emissions
    where prefecture_code is not null
    group by scenario, fiscal_year, prefecture_code, source_code, industry_code
),

nation as (
    select
        scenario, fiscal_year, source_code, industry_code,
        sum(emission_t) as nation_t,
        coalesce(sum(emission_t) filter (where prefecture_code is null), 0) as unplaced_t,
        min(substance_code) <> max(substance_code)
        and (min(prefecture_code) <> max(prefecture_code) or count(prefecture_code) < count(*)) as has_mean_mix
    from emissions
    where emission_t > 0
    group by scenario, fiscal_year, source_code, industry_code
    having count(prefecture_code) > 0
)

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code,
    (coalesce(placed_t, 0) + unplaced_t * share_fraction) / nation_t as own_share_fraction,
    has_mean_mix or (unplaced_t > 0 and is_approximate) as is_own_approximate
from nation
inner join shares using (scenario, fiscal_year, industry_code)
left join placed using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
