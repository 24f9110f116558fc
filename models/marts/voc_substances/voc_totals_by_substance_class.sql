-- The national emission of each class of substances, as their codes file them. voc-fy2017, table 7-3.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }}),

substances as (select * from {{ ref('dim_voc_substance') }})

select
    scenario, fiscal_year, class_code, class_ja, class_en, major_class_code,
    sum(emission_t) as emission_t,
    {{ combined_basis() }} as basis
from emissions
left join substances using (substance_code)
group by scenario, fiscal_year, class_code, class_ja, class_en, major_class_code
