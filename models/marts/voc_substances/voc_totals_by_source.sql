-- The national emission of each source: the sum of its substances. voc-fy2017, table 7-1.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }})

select scenario, fiscal_year, source_code, sum(emission_t) as emission_t, {{ combined_basis() }} as basis
from emissions
group by scenario, fiscal_year, source_code
