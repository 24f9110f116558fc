select scenario, parent, is_shipped from {{ source('inputs', 'scenarios') }}
