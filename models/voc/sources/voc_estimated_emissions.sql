-- A source's emission by its formula, or the quoted one in a year for which the formula gives nothing.
-- voc-fy2017, chapter 6.
with delivered as (select * from {{ ref('voc_delivered_emissions') }}),

quoted as (
    select
        scenario, fiscal_year, source_code, null::text as industry_code, substance_code, emission_t,
        'quoted' as method,
        data_year as oldest_data_year, data_year as newest_data_year,
        null::text as prefecture_code
    from {{ source('inputs', 'voc_quoted_emissions') }}
)

{{ first_else('delivered', 'quoted', ['source_code']) }}
