-- What controls can act on: the emission of each source that has one x the share of each component. A component's
-- target is its own code where a control of that source names it, and otherwise `other`.
with controls as (select * from {{ source('inputs', 'voc_controls') }}),

emissions as (select * from {{ ref('voc_source_emissions') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

controlled as (select distinct scenario, fiscal_year, source_code from controls),

named as (select distinct scenario, fiscal_year, source_code, substance_code as component_code from controls)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis, component_code,
    coalesce(named.component_code, 'other') as target,
    emission_t * share_fraction as before_controls_t
from controlled
inner join emissions using (scenario, fiscal_year, source_code)
left join speciation using (scenario, fiscal_year, source_code, substance_code)
left join named using (scenario, fiscal_year, source_code, component_code)
