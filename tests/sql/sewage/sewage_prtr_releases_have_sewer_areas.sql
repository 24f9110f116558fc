-- Without any areas the year would take the quoted inflow, and pass over the PRTR results of the year before.
{{ config(meta={'likely_input': 'sewage_sewer_areas is empty in that year.'}) }}

select scenario, fiscal_year from {{ source('inputs', 'years') }} where inventory = 'sewage'
intersect
select scenario, fiscal_year + 1 as fiscal_year from {{ ref('prtr_releases_by_medium') }}
except
select scenario, fiscal_year from {{ source('inputs', 'sewage_sewer_areas') }}
