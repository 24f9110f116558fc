-- The code under which each substance of a source is counted.
with emissions as (select * from {{ ref('voc_source_emissions') }})

select distinct
    scenario, fiscal_year, source_code, substance_code,
    substance_code as label_code,
    1::double precision as share_fraction
from emissions
