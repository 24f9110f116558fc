-- A source's emission in an industry, with its mixtures decomposed, x the prefecture's share of the industry
-- x (1 - the reduction by a control). Ozone potential = emission x MIR. voc-fy2017, chapter 3; no result is printed.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_controlled_emissions') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

reactivities as (select * from {{ ref('voc_reactivities') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

reductions as (select * from {{ ref('voc_reductions') }}),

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
        scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code, basis, is_approximate,
        before_controls_t * share_fraction * (1 - coalesce(reduction_fraction, 0)) as emission_t
    from nation
    inner join shares using (scenario, fiscal_year, industry_code)
    left join reductions using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
)

select
    scenario, fiscal_year, prefecture_code, source_code, industry_code, substance_code, emission_t,
    emission_t * coalesce(mir_g_per_g, 0) as ozone_potential_t,
    mir_g_per_g is not null as has_mir,
    basis,
    is_approximate
from prefectures
left join reactivities using (scenario, fiscal_year, substance_code)
