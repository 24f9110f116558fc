select
    scenario, fiscal_year, prefecture_code,
    establishments / nullif(sum(establishments) over (partition by scenario, fiscal_year), 0) as share_fraction
from {{ source('inputs', 'establishments') }}
