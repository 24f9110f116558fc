-- p, the share of an industry's release that comes from businesses with under 21 employees: their weight over that
-- of all sizes. An industry without enterprise counts takes its implied p.
-- prtr-fy2005, table 79; prtr-fy2006, table 1-122.
{{ config(tags=['inventory']) }}

with weights as (select * from {{ ref('prtr_enterprise_weights') }}),

implied as (
    select
        scenario, fiscal_year, industry_code,
        small_business_percent / 100 as small_business_fraction,
        case when anchor_substance_code is null then 'assumed' else 'implied' end as share_method,
        anchor_substance_code
    from {{ source('inputs', 'prtr_implied_small_business_shares') }}
),

computed as (
    select
        scenario, fiscal_year, industry_code,
        {{ strict_sum('small_business_weight') }} / nullif(sum(weight), 0) as small_business_fraction,
        'formula' as share_method,
        null::text as anchor_substance_code
    from weights
    group by scenario, fiscal_year, industry_code
),

shares as (
    {{ first_else('computed', 'implied', ['industry_code']) }}
)

select * from shares
-- Incomplete or all-zero weights give no p, which fails a test if the industry has a release to apply it to.
where small_business_fraction is not null
