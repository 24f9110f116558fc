-- A field with one industry goes to it whole. The others are split, for a chlorinated solvent, by its printed shares or
-- else its reported releases; for surfactants, by purchases. prtr-fy2006, tables 1-56 to 1-58, 1-62 and 1-63.
with demand as (select * from {{ source('inputs', 'prtr_chlorinated_demand') }}),

cleaning_industries as (
    select *, count(*) over (partition by scenario, fiscal_year, field_code) = 1 as is_sole
    from {{ source('inputs', 'prtr_cleaning_field_industries') }}
),

reported as (select * from {{ source('inputs', 'prtr_chlorinated_reported_releases') }}),

quoted as (
    select scenario, fiscal_year, field_code, substance_code, industry_code, share_percent as weight
    from {{ source('inputs', 'prtr_degreasing_quoted_shares') }}
),

surfactant_industries as (
    select *, count(*) over (partition by scenario, fiscal_year, field_code) = 1 as is_sole
    from {{ source('inputs', 'prtr_surfactant_field_industries') }}
),

purchases as (select * from {{ source('inputs', 'prtr_surfactant_purchases') }}),

by_releases as (
    select
        scenario, fiscal_year, field_code, substance_code, industry_code,
        case when is_sole then 1 else coalesce(release_t, 0) end as weight
    from demand
    inner join cleaning_industries using (scenario, fiscal_year)
    left join reported using (scenario, fiscal_year, industry_code, substance_code)
),

chlorinated as (
    {{ first_else('quoted', 'by_releases', ['field_code', 'substance_code']) }}
),

weights as (
    select scenario, fiscal_year, 'chlorinated_solvent' as product, field_code, substance_code, industry_code, weight
    from chlorinated
    union all
    select
        scenario, fiscal_year, 'surfactant' as product, field_code, null as substance_code, industry_code,
        case when is_sole then 1 else purchases_million_yen end as weight
    from surfactant_industries
    left join purchases using (scenario, fiscal_year, industry_code)
)

{{ industry_shares('weights', ['product', 'field_code', 'substance_code']) }}
