-- The titles and publishers of the input statistics.
select dataset, inventory, name_ja, name_en, publisher
from {{ source('inputs', 'datasets') }}
