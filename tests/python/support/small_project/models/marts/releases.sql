{{ config(materialized='view') }}

with national as (select * from {{ ref('prtr_below_threshold') }}),

shares as (select * from {{ ref('shares') }})

select scenario, fiscal_year, prefecture_code, release_kg * share_fraction as release_kg
from national
inner join shares using (scenario, fiscal_year)
