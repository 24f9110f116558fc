-- How many of a source's tonnes we compute from statistics, and how many are printed results that we quote.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_controlled_emissions') }})

select
    scenario, fiscal_year, source_code,
    sum(case when basis = 'formula' then emission_t else 0 end) as formula_t,
    sum(case when basis = 'formula' then 0 else emission_t end) as quoted_t
from emissions
group by scenario, fiscal_year, source_code
