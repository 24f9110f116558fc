-- The national emission of each category of sources. voc-fy2017, chapter 6.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }}),

sources as (select * from {{ ref('dim_voc_source') }})

select
    scenario, fiscal_year, category_code, category_ja, category_en,
    sum(emission_t) as emission_t,
    {{ combined_basis() }} as basis
from emissions
left join sources using (source_code)
group by scenario, fiscal_year, category_code, category_ja, category_en
