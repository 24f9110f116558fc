-- A demand field's emission x each industry's share of the field. The industry stays null in a year without fields
-- or shares. voc-fy2017, tables 311-5, 312-19 and 313-14.
with emissions as (select * from {{ ref('voc_field_emissions') }}),

shares as (select * from {{ ref('voc_field_industry_shares') }}),

share_years as (select distinct scenario, fiscal_year, source_code, true as has_shares from shares),

parts as (
    select *, demand_field is not null and has_shares is not null as is_split
    from emissions
    left join share_years using (scenario, fiscal_year, source_code)
    left join shares using (scenario, fiscal_year, source_code, demand_field)
)

select
    scenario, fiscal_year, source_code, demand_field, industry_code, substance_code, basis,
    case when is_split and emission_t > 0 then emission_t * share_fraction else emission_t end as emission_t
from parts
-- A field that emits nothing needs no industry.
where not (is_split and industry_code is null and emission_t is not distinct from 0)
