-- The tonnes that controls remove from a source in a prefecture and those that they add as substitutes, each with its
-- part that has no MIR, and so is missing from the change in ozone potential.
{{ config(tags=['inventory']) }}

with controls as (select * from {{ ref('voc_applied_controls') }}),

components as (select * from {{ ref('voc_controlled_components') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

reactivities as (
    select scenario, fiscal_year, substance_code as component_code, mir_g_per_g from {{ ref('voc_reactivities') }}
),

targets as (
    select
        scenario, fiscal_year, source_code, industry_code, target,
        sum(before_controls_t) filter (where mir_g_per_g is null) / sum(before_controls_t) as target_fraction
    from components
    left join reactivities using (scenario, fiscal_year, component_code)
    where before_controls_t > 0
    group by scenario, fiscal_year, source_code, industry_code, target
),

substitutes as (
    select
        scenario, fiscal_year, source_code, substance_code as substitute_code,
        sum(share_fraction) filter (where mir_g_per_g is null) as substitute_fraction
    from speciation
    left join reactivities using (scenario, fiscal_year, component_code)
    where (scenario, fiscal_year, substance_code) in (select scenario, fiscal_year, substitute_code from controls)
    group by scenario, fiscal_year, source_code, substance_code
),

effects as (
    select
        scenario, fiscal_year, prefecture_code, source_code,
        sum(removed_t) as removed_t,
        sum(substitute_t) as substitute_t,
        sum(removed_t * coalesce(target_fraction, 0)) as removed_without_mir_t,
        sum(substitute_t * coalesce(substitute_fraction, 0)) as substitute_without_mir_t
    from controls
    left join targets using (scenario, fiscal_year, source_code, industry_code, target)
    left join substitutes using (scenario, fiscal_year, source_code, substitute_code)
    group by scenario, fiscal_year, prefecture_code, source_code
)

select *, removed_without_mir_t + substitute_without_mir_t > 0 as is_ozone_incomplete
from effects
