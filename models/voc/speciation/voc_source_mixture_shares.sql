-- The parts of a mixture that has a composition of its own in one source, scaled to sum to 1.
-- voc-fy2017, tables 101-16 and 4-25.
with mixtures as (select * from {{ source('inputs', 'voc_source_mixtures') }})

select
    scenario, fiscal_year, source_code, mixture_code, part_code,
    share_percent / nullif(sum(share_percent) over mixture, 0) as share_fraction
from mixtures
window mixture as (partition by scenario, fiscal_year, source_code, mixture_code)
