-- The labels of a source's rows, which no sum would miss.
{{ config(meta={'likely_input': "none: that source's model must give a known method and both data years."}) }}

with emissions as (select * from {{ ref('voc_united_emissions') }}),

local_sources as (
    select code as source_code, true as is_local
    from {{ source('inputs', 'code_lists') }}
    where code_list = 'voc_sources' and not is_shipped
)

select distinct scenario, fiscal_year, source_code, method, oldest_data_year, newest_data_year
from emissions
left join local_sources using (source_code)
where (
    method in ('activity_x_factor', 'reported', 'reported_scaled', 'follows_other_sources', 'quoted')
    and coalesce(oldest_data_year <= newest_data_year, is_local)
    -- A row without an amount may lack the activity itself, and other tests name that.
    or emission_t is null
) is not true
