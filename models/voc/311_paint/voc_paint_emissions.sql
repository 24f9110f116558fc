-- Emission = a demand field's emission x the industry's share of the field, scaled to sum to 1.
-- voc-fy2017, tables 311-5 and 311-8.
with fields as (select * from {{ ref('voc_paint_field_emissions') }}),

stated_shares as (
    select
        scenario, fiscal_year, demand_field, industry_code,
        {{ share_of('share_percent', ['demand_field']) }} as share_fraction
    from {{ source('inputs', 'voc_paint_field_industries') }}
),

-- A year without any shares is delivered without industries.
unsplit as (
    select distinct scenario, fiscal_year, demand_field, null::text as industry_code, 1 as share_fraction from fields
),

shares as (
    {{ first_else('stated_shares', 'unsplit') }}
)

select
    scenario, fiscal_year, '311' as source_code, demand_field, industry_code, substance_code,
    {{ times('emission_t', 'share_fraction') }} as emission_t,
    method,
    data_year as oldest_data_year, data_year as newest_data_year
from fields
left join shares using (scenario, fiscal_year, demand_field)
-- A field that emits nothing needs no industry.
where shares.demand_field is not null or emission_t is distinct from 0
