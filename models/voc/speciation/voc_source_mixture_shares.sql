-- The parts of a mixture that has a composition of its own in one source. For cleaning thinner, a part's share =
-- (1 - p) x general thinner + p x press wash, where p is the share of the thinner that counts as press wash.
-- voc-fy2017, tables 101-16, 4-25 and 4-28.
with mixtures as (select * from {{ source('inputs', 'voc_source_mixtures') }}),

origins as (select * from {{ source('inputs', 'voc_press_wash_origins') }}),

thinner as (select * from {{ ref('voc_thinner_by_origin') }}),

composition as (select * from {{ ref('voc_press_wash_composition') }}),

washed as (
    select
        scenario, fiscal_year, source_code,
        sum(emission_t * (press_wash_percent / 100)) / nullif(sum(emission_t), 0) as press_wash_fraction
    from thinner
    left join origins using (scenario, fiscal_year, origin_source_code)
    group by scenario, fiscal_year, source_code
),

own_parts as (
    select
        scenario, fiscal_year, source_code, mixture_code, part_code,
        (1 - coalesce(press_wash_fraction, 0)) * {{ share_of('share_percent', ['source_code', 'mixture_code']) }}
            as share_fraction
    from mixtures
    left join washed using (scenario, fiscal_year, source_code)
),

washed_mixtures as (
    select distinct scenario, fiscal_year, source_code, mixture_code, press_wash_fraction
    from mixtures
    inner join washed using (scenario, fiscal_year, source_code)
    where press_wash_fraction > 0
),

press_wash_parts as (
    select
        scenario, fiscal_year, source_code, mixture_code, part_code,
        press_wash_fraction * {{ share_of('content_percent', ['source_code', 'mixture_code']) }} as share_fraction
    from washed_mixtures
    left join composition using (scenario, fiscal_year)
),

parts as (
    select * from own_parts
    union all
    select * from press_wash_parts
)

select
    scenario, fiscal_year, source_code, mixture_code, part_code,
    {{ strict_sum('share_fraction') }} as share_fraction
from parts
group by scenario, fiscal_year, source_code, mixture_code, part_code
