-- Fluorine = shipments of a compound x the share of its weight that is fluorine.
-- prtr-fy2006, table 1-110.
with shipments as (select * from {{ source('inputs', 'prtr_fluoride_shipments') }}),

contents as (select * from {{ source('inputs', 'prtr_fluoride_contents') }})

select
    scenario, fiscal_year, compound, substance_code, shipments_t, shipments.data_year,
    shipments_t * element_fraction as use_t
from shipments
left join contents using (scenario, fiscal_year, compound)
-- A compound that is not shipped needs no content.
where shipments_t > 0 or substance_code is not null
