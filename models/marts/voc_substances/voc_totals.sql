-- The national total of each year, with its ozone potential and the tonnes behind that. voc-fy2017, table 7-1.
{{ config(materialized='view') }}

with sources as (select * from {{ ref('voc_ozone_potential') }})

select
    scenario, fiscal_year,
    sum(emission_t) as emission_t,
    sum(ozone_potential_t) as ozone_potential_t,
    sum(with_mir_t) as with_mir_t
from sources
group by scenario, fiscal_year
