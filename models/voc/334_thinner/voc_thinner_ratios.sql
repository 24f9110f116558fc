-- An industry group's thinner ratio = thinner / (paint + printing ink + adhesives + reagents), as emitted in Tokyo.
-- voc-fy2017, table 334-1.
with reported as (
    select *, paint_t + printing_ink_t + adhesive_t + reagent_t as products_t
    from {{ source('inputs', 'voc_thinner_tokyo_emissions') }}
)

select scenario, fiscal_year, industry_group, products_t, thinner_t / nullif(products_t, 0) as thinner_ratio
from reported
