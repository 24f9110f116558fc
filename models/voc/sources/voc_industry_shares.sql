-- Each industry's share of a source whose formula names none: by the quoted tonnes of that year, else by the
-- industries that the source is filed under. voc-fy2017, chapter 6.
with quoted as (
    select scenario, fiscal_year, source_code, industry_code, emission_t as weight, true as is_quoted
    from {{ source('inputs', 'voc_quoted_industry_emissions') }}
),

filed as (
    select scenario, fiscal_year, source_code, industry_code, share_percent as weight, false as is_quoted
    from {{ source('inputs', 'voc_source_industries') }}
),

weights as (
    {{ first_else('quoted', 'filed', ['source_code']) }}
)

select
    scenario, fiscal_year, source_code, industry_code, is_quoted,
    {{ share_of('weight', ['source_code']) }} as share_fraction
from weights
