-- Emission = a demand field's use x the industry's share of the field x the emission factor.
-- voc-fy2017, tables 313-14 and 313-17.
with uses as (select * from {{ ref('voc_adhesive_field_use') }}),

shares as (select * from {{ ref('voc_adhesive_industry_shares') }}),

factors as (select * from {{ source('inputs', 'voc_adhesive_emission_factor') }}),

industry_uses as (
    select
        scenario, fiscal_year, demand_field, industry_code, substance_code, data_year,
        case when demand_field is null then use_t else {{ times('use_t', 'share_fraction') }} end as use_t
    from uses
    left join shares using (scenario, fiscal_year, demand_field)
    -- A year without fields has no industries, and a field that uses nothing needs none.
    where demand_field is null or industry_code is not null or use_t is distinct from 0
)

select
    scenario, fiscal_year, '313' as source_code, demand_field, industry_code, substance_code, use_t,
    use_t * (factor_percent / 100) as emission_t,
    'activity_x_factor' as method,
    industry_uses.data_year as oldest_data_year, industry_uses.data_year as newest_data_year
from industry_uses
left join factors using (scenario, fiscal_year)
