-- Each substance's share of a source whose formula names none, scaled to sum to 1. voc-fy2017, chapter 6.
with filed as (select * from {{ source('inputs', 'voc_source_substances') }})

select
    scenario, fiscal_year, source_code, substance_code,
    share_percent / nullif(sum(share_percent) over (partition by scenario, fiscal_year, source_code), 0)
        as share_fraction
from filed
