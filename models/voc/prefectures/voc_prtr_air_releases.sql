-- The indicator of an industry that follows PRTR: a prefecture's reported releases to air, plus the below-threshold
-- releases of the same substances where those exceed a set share of both together. voc-fy2017, table 7-7 and its note.
with reports as (
    select
        scenario, fiscal_year, prefecture_code, industry_code as prtr_industry_code, substance_code, release_kg,
        data_year
    from {{ source('inputs', 'voc_prtr_reported_releases') }}
    where prefecture_code <> '00'
),

kinds as (
    select * from {{ source('inputs', 'voc_prefecture_indicator_kinds') }}
    where indicator_kind in ('prtr_reported', 'prtr_reported_plus_below_threshold')
),

industries as (select * from {{ source('inputs', 'voc_prtr_industries') }}),

substances as (select * from {{ source('inputs', 'voc_prtr_substances') }}),

cutoff as (select * from {{ source('inputs', 'voc_below_threshold_cutoff') }}),

estimates as (
    select scenario, fiscal_year, industry_code as prtr_industry_code, substance_code as prtr_substance_code, release_kg
    from {{ ref('prtr_releases_by_medium') }}
    where medium = 'air_etc'
),

estimate_shares as (
    select scenario, fiscal_year, prefecture_code, industry_code as prtr_industry_code, share_fraction
    from {{ ref('prtr_prefecture_shares') }}
    where medium = 'air_etc' and prefecture_code <> '00'
),

reported_substances as (select distinct scenario, fiscal_year, substance_code from reports),

below_threshold as (
    select scenario, fiscal_year, prtr_industry_code, sum(release_kg) as release_kg
    from reported_substances
    inner join substances using (scenario, fiscal_year, substance_code)
    inner join estimates using (scenario, fiscal_year, prtr_substance_code)
    group by scenario, fiscal_year, prtr_industry_code
),

releases as (
    select
        scenario, fiscal_year, prefecture_code, prtr_industry_code, release_kg as reported_kg,
        null::double precision as below_threshold_kg, data_year
    from reports
    union all
    select
        scenario, fiscal_year, prefecture_code, prtr_industry_code, null as reported_kg,
        release_kg * share_fraction as below_threshold_kg, null as data_year
    from below_threshold
    inner join estimate_shares using (scenario, fiscal_year, prtr_industry_code)
),

prefectures as (
    select
        scenario, fiscal_year, prefecture_code, industry_code, indicator_kind,
        sum(reported_kg) as reported_kg,
        sum(below_threshold_kg) as below_threshold_kg,
        bool_or(releases.data_year <> fiscal_year) as is_of_another_year
    from releases
    inner join industries using (scenario, fiscal_year, prtr_industry_code)
    inner join kinds using (scenario, fiscal_year, industry_code)
    group by scenario, fiscal_year, prefecture_code, industry_code, indicator_kind
),

-- An industry that reported nothing has no such indicator.
nation as (
    select
        scenario, fiscal_year, industry_code,
        100 * sum(below_threshold_kg) / (sum(reported_kg) + sum(below_threshold_kg)) as below_threshold_percent,
        bool_or(is_of_another_year) as is_of_another_year
    from prefectures
    group by scenario, fiscal_year, industry_code
    having sum(reported_kg) > 0
),

judged as (
    select nation.*, below_threshold_percent > cutoff_percent as has_below_threshold
    from nation
    left join cutoff using (scenario, fiscal_year)
)

select
    scenario, fiscal_year, prefecture_code, industry_code,
    coalesce(reported_kg, 0) + coalesce(case when has_below_threshold then below_threshold_kg end, 0) as release_kg,
    case when has_below_threshold then 'prtr_reported_plus_below_threshold' else 'prtr_reported' end as split_by,
    judged.is_of_another_year
    or (indicator_kind = 'prtr_reported_plus_below_threshold' and has_below_threshold is null) as is_approximate
from prefectures
inner join judged using (scenario, fiscal_year, industry_code)
