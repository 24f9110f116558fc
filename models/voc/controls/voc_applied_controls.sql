-- The one control in force for each prefecture, source, industry and target: that for the industry and the substance,
-- else for the substance, else for the industry, else for neither. It removes the national emission x the prefecture's
-- share x the reduction, and emits that x the tonnes of substitute per tonne.
{{ config(tags=['inventory']) }}

with controls as (select * from {{ source('inputs', 'voc_controls') }}),

components as (select * from {{ ref('voc_controlled_components') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

own_shares as (select * from {{ ref('voc_own_prefecture_shares') }}),

targets as (
    select scenario, fiscal_year, source_code, industry_code, target, sum(before_controls_t) as nation_t
    from components
    group by scenario, fiscal_year, source_code, industry_code, target
),

in_force as (
    select distinct on (scenario, fiscal_year, prefecture_code, source_code, targets.industry_code, target)
        scenario, fiscal_year, prefecture_code, source_code, targets.industry_code, target, nation_t,
        reduction_percent / 100 as reduction_fraction,
        substitute_code,
        case when substitute_code is null then 0 else coalesce(substitute_t_per_t, 1) end as substitute_t_per_t
    from controls
    inner join targets using (scenario, fiscal_year, source_code)
    where
        (controls.industry_code is null or controls.industry_code = targets.industry_code)
        and (substance_code is null or substance_code = target)
    order by
        scenario, fiscal_year, prefecture_code, source_code, targets.industry_code, target,
        substance_code is null, controls.industry_code is null
)

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code, target, reduction_fraction,
    nation_t * coalesce(own_share_fraction, share_fraction, 0) * reduction_fraction as removed_t,
    substitute_code, substitute_t_per_t,
    nation_t * coalesce(own_share_fraction, share_fraction, 0) * reduction_fraction * substitute_t_per_t
        as substitute_t
from in_force
left join shares using (scenario, fiscal_year, prefecture_code, industry_code)
left join own_shares using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
