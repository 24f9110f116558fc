-- The national release of an industry and substance to a medium x each prefecture's share.
-- prtr-fy2004, figure 2; no result is printed.
{{ config(materialized='view') }}

with releases as (select * from {{ ref('prtr_releases_by_medium') }}),

shares as (select * from {{ ref('prtr_prefecture_shares') }})

select
    scenario, fiscal_year, prefecture_code, industry_code, substance_code, medium,
    release_kg * share_fraction as release_kg,
    basis
from releases
inner join shares using (scenario, fiscal_year, industry_code, medium)
