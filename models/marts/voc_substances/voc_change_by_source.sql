-- Each source against the base year and the year before. voc-fy2017, tables 7-2, 7-11 and 7-12.
with series as (select * from {{ ref('voc_series_changes') }})

select
    scenario, fiscal_year, code as source_code, emission_t,
    base_fiscal_year, base_t, change_from_base_t, change_from_base_percent,
    previous_fiscal_year, previous_t, change_from_previous_t, change_from_previous_percent
from series
where breakdown = 'source'
