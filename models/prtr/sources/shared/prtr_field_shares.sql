-- An industry's share of a demand field = its weight / the weights of all the field's industries. The substance is null
-- where one split serves every substance. prtr-fy2006, tables 1-16, 1-28, 1-33, 1-46, 1-58 and 1-64.
with weights as (
    {{ stack([
        'scenario', 'fiscal_year', 'source_code', 'product', 'field_code', 'substance_code', 'industry_code', 'weight'
    ], [
        ref('prtr_paint_weights'),
        ref('prtr_adhesive_weights'),
        ref('prtr_ink_weights'),
        ref('prtr_cleaner_weights'),
        ref('prtr_rubber_weights'),
        ref('prtr_handling_weights'),
    ]) }}
),

industries as (
    select
        scenario, fiscal_year, source_code, product, field_code, substance_code, industry_code,
        -- A weight that belongs to no industry gives a null share, which the conservation test names.
        case when industry_code is not null then {{ strict_sum('weight') }} end as weight
    from weights
    where weight is distinct from 0
    group by scenario, fiscal_year, source_code, product, field_code, substance_code, industry_code
)

select
    scenario, fiscal_year, source_code, product, field_code, substance_code, industry_code,
    weight / sum(weight) over field as share_fraction
from industries
window field as (partition by scenario, fiscal_year, source_code, product, field_code, substance_code)
