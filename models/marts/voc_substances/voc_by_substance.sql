-- A substance's emission = the sum of what the source delivers x the substance's share of it, or of what controls leave
-- of that; its ozone potential is that x its MIR. voc-fy2017, annex 1 and chapter 3.
with emissions as (select * from {{ ref('voc_controlled_emissions') }}),

remaining as (select * from {{ ref('voc_remaining_components') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

reactivities as (select * from {{ ref('voc_reactivities') }}),

delivered as (
    select
        scenario, fiscal_year, source_code, substance_code,
        {{ strict_sum('emission_t') }} as emission_t,
        {{ combined_basis() }} as basis
    from emissions
    group by scenario, fiscal_year, source_code, substance_code
),

-- A control can change what a mixture consists of, so a controlled source comes already decomposed.
controlled as (select scenario, fiscal_year, source_code, component_code, emission_t, basis from remaining),

uncontrolled as (
    select scenario, fiscal_year, source_code, component_code, emission_t * share_fraction as emission_t, basis
    from delivered
    left join speciation using (scenario, fiscal_year, source_code, substance_code)
),

components as (
    {{ first_else('controlled', 'uncontrolled', ['source_code']) }}
),

decomposed as (
    select
        scenario, fiscal_year, source_code, component_code as substance_code,
        {{ strict_sum('emission_t') }} as emission_t,
        {{ combined_basis() }} as basis
    from components
    group by scenario, fiscal_year, source_code, component_code
)

select
    scenario, fiscal_year, source_code, substance_code, emission_t,
    emission_t * coalesce(mir_g_per_g, 0) as ozone_potential_t,
    mir_g_per_g is not null as has_mir,
    basis
from decomposed
left join reactivities using (scenario, fiscal_year, substance_code)
