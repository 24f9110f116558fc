-- The national emission after controls: the sum of the components that remain, in a source that has controls. A
-- substitute that the industry did not emit before gets a row of its own.
{{ config(tags=['inventory']) }}

with emissions as (select * from {{ ref('voc_source_emissions') }}),

components as (select * from {{ ref('voc_remaining_components') }}),

remaining as (
    select
        scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis,
        {{ strict_sum('emission_t') }} as emission_t
    from components
    group by scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis,
    coalesce(remaining.emission_t, emissions.emission_t) as emission_t,
    case when emissions.scenario is null then 0 else emissions.emission_t end as before_controls_t
from emissions
full join remaining using (scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis)
