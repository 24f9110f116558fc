-- A source's tonnes below the thresholds, with the oldest and the newest data year of the activity that they rest on.
{{ config(tags=['inventory']) }}

with grounds as (select * from {{ ref('prtr_release_grounds') }})

select scenario, fiscal_year, source_code, {{ strict_sum('emission_t') }} as emission_t, {{ combined_data_years() }}
from grounds
group by scenario, fiscal_year, source_code
