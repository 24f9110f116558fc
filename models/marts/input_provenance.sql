-- Where the rows of each dataset come from, year by year.
select scenario, fiscal_year, dataset, basis, origin, row_count, data_year
from {{ source('inputs', 'provenance') }}
