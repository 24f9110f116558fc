-- A source's emission in an industry, with its mixtures decomposed, x the prefecture's share of the industry
-- x (1 - the reduction by a control) + what controls emit as substitutes. Ozone potential = emission x MIR.
-- voc-fy2017, chapter 3; no result is printed.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_controlled_emissions') }}),

-- A CTE that is read twice would be stored without its statistics, and one year of this view would take minutes.
speciation as not materialized (select * from {{ ref('voc_speciation') }}),

reactivities as (select * from {{ ref('voc_reactivities') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

own_shares as (select * from {{ ref('voc_own_prefecture_shares') }}),

controls as not materialized (select * from {{ ref('voc_applied_controls') }}),

own_controls as (
    select
        scenario, fiscal_year, prefecture_code, source_code, industry_code, target as substance_code,
        reduction_fraction as own_fraction
    from controls
),

other_controls as (
    select scenario, fiscal_year, prefecture_code, source_code, industry_code, reduction_fraction as other_fraction
    from controls
    where target = 'other'
),

substitutes as (
    select
        scenario, fiscal_year, prefecture_code, source_code, industry_code, component_code as substance_code,
        sum(substitute_t * share_fraction) as substitute_t
    from controls
    inner join speciation using (scenario, fiscal_year, source_code)
    where substance_code = substitute_code
    group by scenario, fiscal_year, prefecture_code, source_code, industry_code, component_code
),

nation as (
    select
        scenario, fiscal_year, source_code, industry_code, component_code as substance_code,
        sum(before_controls_t * share_fraction) as before_controls_t,
        {{ combined_basis() }} as basis
    from emissions
    inner join speciation using (scenario, fiscal_year, source_code, substance_code)
    group by scenario, fiscal_year, source_code, industry_code, component_code
),

prefectures as (
    select
        scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code, basis,
        coalesce(is_own_approximate, is_approximate) as is_approximate,
        before_controls_t * coalesce(own_share_fraction, share_fraction)
        * (1 - coalesce(own_fraction, other_fraction, 0)) + coalesce(substitute_t, 0) as emission_t
    from nation
    inner join shares using (scenario, fiscal_year, industry_code)
    left join own_shares using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
    left join own_controls using (scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code)
    left join other_controls using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
    left join substitutes using (scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code)
    where own_share_fraction is distinct from 0
)

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code, emission_t,
    emission_t * coalesce(mir_g_per_g, 0) as ozone_potential_t,
    mir_g_per_g is not null as has_mir,
    basis,
    is_approximate
from prefectures
left join reactivities using (scenario, fiscal_year, substance_code)
