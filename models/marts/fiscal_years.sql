-- The open years of each inventory.
select scenario, inventory, fiscal_year, carried_from_year
from {{ source('inputs', 'years') }}
