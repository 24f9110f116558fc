-- Each substance's share of a source whose formula names none, scaled to sum to 1. voc-fy2017, chapter 6.
with filed as (select * from {{ source('inputs', 'voc_source_substances') }})

select
    scenario, fiscal_year, source_code, substance_code,
    {{ share_of('share_percent', ['source_code']) }} as share_fraction
from filed
