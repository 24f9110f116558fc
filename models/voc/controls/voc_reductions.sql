-- What all controls together do to a source and industry in a prefecture: the mean over its targets, weighted by their
-- tonnes, of the part that is removed, and of the part that remains with the substitutes.
{{ config(tags=['inventory']) }}

with controls as (select * from {{ ref('voc_applied_controls') }}),

components as (select * from {{ ref('voc_controlled_components') }}),

controlled as (select distinct scenario, fiscal_year, prefecture_code, source_code, industry_code from controls),

-- Where nothing is emitted, the targets weigh the same.
targets as (
    select
        scenario, fiscal_year, source_code, industry_code, target,
        coalesce({{ share_of('sum(before_controls_t)', ['source_code', 'industry_code']) }}, 1) as weight
    from components
    group by scenario, fiscal_year, source_code, industry_code, target
)

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code,
    sum(weight * coalesce(reduction_fraction, 0)) / sum(weight) as reduction_fraction,
    sum(weight * coalesce(1 - reduction_fraction + reduction_fraction * substitute_t_per_t, 1)) / sum(weight)
        as remaining_fraction
from controlled
inner join targets using (scenario, fiscal_year, source_code, industry_code)
left join controls using (scenario, fiscal_year, prefecture_code, source_code, industry_code, target)
group by scenario, fiscal_year, prefecture_code, source_code, industry_code
