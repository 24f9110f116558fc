-- Emission = the solvent used in a prefecture x the release rate, filed under lumber (13) and toluene (15-07-01).
-- An example, with made-up figures.
with uses as (select * from {{ source('inputs', 'voc_wood_preservative_use') }}),

rates as (select * from {{ source('inputs', 'voc_wood_preservative_release_rate') }})

select
    scenario, fiscal_year, '901' as source_code, '13' as industry_code, '15-07-01' as substance_code, prefecture_code,
    use_t * release_percent / 100 as emission_t,
    'activity_x_factor' as method,
    uses.data_year as oldest_data_year, uses.data_year as newest_data_year
from uses
left join rates using (scenario, fiscal_year)
