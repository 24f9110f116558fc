-- A demand field's use and release x each industry's share of the field.
-- prtr-fy2006, tables 1-36, 1-46, 1-59 and 1-65.
with releases as (select * from {{ ref('prtr_field_releases') }}),

merged as (select * from {{ source('inputs', 'prtr_merged_industries') }}),

-- The shares of paint remover are made from those of paint, so they join here.
shares as (
    select
        scenario, fiscal_year, source_code, product, field_code, industry_code, share_fraction,
        substance_code as only_substance_code
    from {{ ref('prtr_field_shares') }}
    union all
    select
        scenario, fiscal_year, source_code, product, field_code, industry_code, share_fraction,
        null as only_substance_code
    from {{ ref('prtr_remover_shares') }}
),

substance_shares as (
    select *
    from releases
    inner join shares using (scenario, fiscal_year, source_code, product, field_code)
    where only_substance_code is null or only_substance_code = substance_code
)

select
    scenario, fiscal_year, source_code, product, field_code, substance_code,
    coalesce(filed_industry_code, industry_code) as industry_code,
    sum(releases.use_t * share_fraction) as use_t,
    {{ strict_sum('releases.release_t * share_fraction') }} as release_t
from releases
-- Left join: a field without industries must stay, as a null that the conservation test names.
left join substance_shares using (scenario, fiscal_year, source_code, product, field_code, substance_code)
left join merged using (scenario, fiscal_year, industry_code)
where releases.release_t is distinct from 0
group by
    scenario, fiscal_year, source_code, product, field_code, substance_code,
    coalesce(filed_industry_code, industry_code)
