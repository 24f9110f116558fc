select scenario, fiscal_year, release_kg from {{ source('inputs', 'national_release') }}
