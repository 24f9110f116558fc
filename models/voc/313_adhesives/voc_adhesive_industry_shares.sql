-- An industry's share of a demand field = the adhesives that its sectors buy / those of all the field's sectors.
-- A field without sectors has one industry. voc-fy2017, tables 313-12 and 313-13.
with sectors as (select * from {{ source('inputs', 'voc_adhesive_sector_output') }}),

industries as (select * from {{ source('inputs', 'voc_adhesive_field_industries') }}),

sector_years as ({{ years_with('sectors') }}),

by_output as (
    select
        scenario, fiscal_year, demand_field, industry_code,
        {{ share_of('sum(output_million_yen)', ['demand_field']) }} as share_fraction
    from sectors
    group by scenario, fiscal_year, demand_field, industry_code
),

single as (
    select scenario, fiscal_year, demand_field, industry_code, 1 as share_fraction
    from industries
    inner join sector_years using (scenario, fiscal_year)
)

{{ first_else('by_output', 'single', ['demand_field']) }}
