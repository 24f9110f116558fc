-- The national emission by carbon number. Carbon-weighted = emission x carbon number, or x 1 where that is unknown.
-- voc-fy2017, tables 7-4 and 7-5.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }}),

substances as (select * from {{ ref('dim_voc_substance') }})

select
    scenario, fiscal_year, carbon_number,
    sum(emission_t) as emission_t,
    sum(emission_t) * coalesce(carbon_number, 1) as carbon_weighted_t,
    {{ combined_basis() }} as basis
from emissions
left join substances using (substance_code)
group by scenario, fiscal_year, carbon_number
