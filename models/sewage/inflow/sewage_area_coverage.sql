-- Sewerage coverage by area: served area / planned area. What is not split by prefecture takes the nation's.
-- prtr-fy2008-sewage, table 22-06.
with areas as (select * from {{ source('inputs', 'sewage_sewer_areas') }})

select scenario, fiscal_year, prefecture_code, served_area_ha / nullif(planned_area_ha, 0) as coverage_fraction
from areas
union all
select
    scenario, fiscal_year, '00' as prefecture_code,
    sum(served_area_ha) / nullif(sum(planned_area_ha), 0) as coverage_fraction
from areas
group by scenario, fiscal_year
