-- The share of an ink type's solvent that is released = the VOC that its printers release / the VOC that they use.
-- prtr-fy2006, table 1-47.
with surveyed as (select * from {{ source('inputs', 'prtr_ink_surveyed_releases') }})

select scenario, fiscal_year, ink_type, release_t / use_t as ink_release_fraction
from surveyed
where use_t > 0
