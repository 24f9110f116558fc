select
    scenario, fiscal_year, 'paint' as source_code, '1700' as industry_code, '227' as substance_code, release_kg
from {{ source('inputs', 'national_release') }}
