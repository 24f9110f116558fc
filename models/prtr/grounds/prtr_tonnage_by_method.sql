-- A source's tonnes below the thresholds, by the method that gave the release of all businesses behind them.
{{ config(tags=['inventory']) }}

with grounds as (select * from {{ ref('prtr_release_grounds') }})

select scenario, fiscal_year, source_code, method, {{ strict_sum('emission_t') }} as emission_t
from grounds
group by scenario, fiscal_year, source_code, method
