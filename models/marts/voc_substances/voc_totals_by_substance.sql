-- The national emission and ozone potential of each substance: the sum over sources. voc-fy2017, annex 1 and table 3-3.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }})

select
    scenario, fiscal_year, substance_code,
    sum(emission_t) as emission_t,
    sum(ozone_potential_t) as ozone_potential_t,
    has_mir,
    {{ combined_basis() }} as basis
from emissions
group by scenario, fiscal_year, substance_code, has_mir
