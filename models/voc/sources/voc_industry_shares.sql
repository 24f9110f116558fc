-- Each industry's share of a source whose formula names none: by the quoted tonnes of that year, else by the
-- industries that the source is filed under. voc-fy2017, chapter 6.
with quoted as (select * from {{ source('inputs', 'voc_quoted_industry_emissions') }}),

filed as (select * from {{ source('inputs', 'voc_source_industries') }}),

weights as (
    select scenario, fiscal_year, source_code, industry_code, emission_t as weight, true as is_quoted
    from quoted
    union all
    select scenario, fiscal_year, source_code, industry_code, share_percent as weight, false as is_quoted
    from filed
    where not exists (
        select from quoted
        where
            (quoted.scenario, quoted.fiscal_year, quoted.source_code)
            = (filed.scenario, filed.fiscal_year, filed.source_code)
    )
)

select
    scenario, fiscal_year, source_code, industry_code, is_quoted,
    weight / nullif(sum(weight) over (partition by scenario, fiscal_year, source_code), 0) as share_fraction
from weights
