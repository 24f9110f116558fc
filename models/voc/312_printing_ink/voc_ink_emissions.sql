-- Each demand field's emission is filed under the field's one industry. A year without fields has no industries.
-- voc-fy2017, tables 312-1, 312-19 and 312-22.
with fields as (select * from {{ ref('voc_ink_field_emissions') }}),

industries as (select * from {{ source('inputs', 'voc_ink_field_industries') }})

select
    scenario, fiscal_year, '312' as source_code, demand_field, industry_code, substance_code, emission_t, method,
    fields.data_year as oldest_data_year, fields.data_year as newest_data_year
from fields
left join industries using (scenario, fiscal_year, demand_field)
-- A field that emits nothing needs no industry.
where demand_field is null or industry_code is not null or emission_t is distinct from 0
