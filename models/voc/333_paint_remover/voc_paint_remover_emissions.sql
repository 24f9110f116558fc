-- All that is used evaporates: emission = use x the industry's share x the substance's share.
-- voc-fy2017, tables 333-1 and 333-3.
with removers as (select *, '333' as source_code from {{ source('inputs', 'voc_paint_remover_use') }}),

industries as (select * from {{ ref('voc_paint_remover_shares') }}),

substances as (select * from {{ ref('voc_substance_shares') }})

select
    scenario, fiscal_year, source_code, industry_code, substance_code,
    {{ times('use_t', 'industries.share_fraction * substances.share_fraction') }} as emission_t,
    'activity_x_factor' as method,
    data_year as oldest_data_year, data_year as newest_data_year
from removers
-- Inner joins: a use without shares gets no rows, and so fails the test that the parts sum to it.
inner join industries using (scenario, fiscal_year)
inner join substances using (scenario, fiscal_year, source_code)
