-- The inventory's emission of an industry and substance, with mixtures decomposed, beside what that industry reported
-- to PRTR as released to air. Industries that share a PRTR industry stand together under the first of them.
-- voc-fy2017, figure 3-1 and table 7-10.
{{ config(tags=['inventory']) }}

with reports as (
    select scenario, fiscal_year, industry_code as prtr_industry_code, substance_code, release_kg
    from {{ source('inputs', 'voc_prtr_reported_releases') }}
),

industries as (select * from {{ source('inputs', 'voc_prtr_industries') }}),

emissions as (select * from {{ ref('voc_source_emissions') }}),

speciation as (select * from {{ ref('voc_speciation') }}),

reported_substances as (select distinct scenario, fiscal_year, substance_code as component_code from reports),

prtr_groups as (
    select scenario, fiscal_year, prtr_industry_code, min(industry_code) as group_code
    from industries
    where (scenario, fiscal_year) in ({{ years_with('reports') }})
    group by scenario, fiscal_year, prtr_industry_code
),

voc_groups as (
    select scenario, fiscal_year, industry_code, min(group_code) as group_code
    from industries
    inner join prtr_groups using (scenario, fiscal_year, prtr_industry_code)
    group by scenario, fiscal_year, industry_code
),

members as (
    select scenario, fiscal_year, group_code, string_agg(industry_code, ' ' order by industry_code) as industry_codes
    from voc_groups
    group by scenario, fiscal_year, group_code
),

sides as (
    select
        scenario, fiscal_year, group_code, component_code as substance_code,
        emission_t * share_fraction as inventory_t, 0 as reported_t
    from reported_substances
    inner join speciation using (scenario, fiscal_year, component_code)
    inner join emissions using (scenario, fiscal_year, source_code, substance_code)
    inner join voc_groups using (scenario, fiscal_year, industry_code)
    union all
    select scenario, fiscal_year, group_code, substance_code, 0 as inventory_t, release_kg / 1000 as reported_t
    from reports
    inner join prtr_groups using (scenario, fiscal_year, prtr_industry_code)
)

select
    scenario, fiscal_year, group_code as industry_code, substance_code, industry_codes,
    sum(inventory_t) as inventory_t,
    sum(reported_t) as reported_t
from sides
left join members using (scenario, fiscal_year, group_code)
group by scenario, fiscal_year, group_code, substance_code, industry_codes
