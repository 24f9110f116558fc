-- The labels of a source's rows, which no sum would miss.
{{ config(meta={'likely_input': "none: that source's model must give a known method and both data years."}) }}

with emissions as (select * from {{ ref('voc_united_emissions') }})

select distinct scenario, fiscal_year, source_code, method, oldest_data_year, newest_data_year
from emissions
where (
    method in ('activity_x_factor', 'reported', 'reported_scaled', 'follows_other_sources', 'quoted')
    and oldest_data_year <= newest_data_year
    -- A row without an amount may lack the activity itself, and other tests name that.
    or emission_t is null
) is not true
