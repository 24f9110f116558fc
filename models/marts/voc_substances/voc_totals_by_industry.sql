-- The national emission of each industry: the sum over sources. voc-fy2017, table 7-6.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_industry') }})

select scenario, fiscal_year, industry_code, sum(emission_t) as emission_t, {{ combined_basis() }} as basis
from emissions
group by scenario, fiscal_year, industry_code
