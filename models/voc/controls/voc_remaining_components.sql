-- The national emission of a controlled source by component: what it was x the sum of each prefecture's share x
-- (1 - the reduction there), and the substitutes, which are decomposed like anything else that the source emits.
with components as (select * from {{ ref('voc_controlled_components') }}),

controls as (select * from {{ ref('voc_applied_controls') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

own_shares as (select * from {{ ref('voc_own_prefecture_shares') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

controlled as (select distinct scenario, fiscal_year, source_code, industry_code, target from controls),

-- Summing what remains, and not what goes, keeps a full reduction from ending a hair below zero.
kept as (
    select
        scenario, fiscal_year, source_code, industry_code, target,
        sum(coalesce(own_share_fraction, share_fraction) * (1 - coalesce(reduction_fraction, 0))) as kept_fraction
    from controlled
    inner join shares using (scenario, fiscal_year, industry_code)
    left join own_shares using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
    left join controls using (scenario, fiscal_year, prefecture_code, source_code, industry_code, target)
    group by scenario, fiscal_year, source_code, industry_code, target
),

replaced as (
    select
        scenario, fiscal_year, source_code, industry_code, target, substitute_code,
        sum(coalesce(own_share_fraction, share_fraction) * reduction_fraction * substitute_t_per_t)
            as substitute_fraction
    from controls
    inner join shares using (scenario, fiscal_year, prefecture_code, industry_code)
    left join own_shares using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
    where substitute_code is not null
    group by scenario, fiscal_year, source_code, industry_code, target, substitute_code
),

-- A substitute takes the basis of what it replaces.
substitutes as (
    select
        scenario, fiscal_year, source_code, industry_code, substitute_code as substance_code, basis, industry_basis,
        sum(before_controls_t * substitute_fraction) as emission_t
    from components
    inner join replaced using (scenario, fiscal_year, source_code, industry_code, target)
    group by scenario, fiscal_year, source_code, industry_code, substitute_code, basis, industry_basis
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis, component_code,
    before_controls_t * coalesce(kept_fraction, 1) as emission_t
from components
left join kept using (scenario, fiscal_year, source_code, industry_code, target)
union all
select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis, component_code,
    emission_t * share_fraction as emission_t
from substitutes
left join speciation using (scenario, fiscal_year, source_code, substance_code)
