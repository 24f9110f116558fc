-- Chlorinated cleaners, and the solvents known only from paint makers' use, are split over demand fields.
{{ config(meta={'likely_input':
    'prtr_degreasing_sales has no sales of that cleaner; for paint, prtr_paint_compositions and prtr_paint_quoted_use '
    ~ 'give no field any solvent, or have that substance of prtr_paint_maker_use too.'
}) }}

with demand as (select * from {{ source('inputs', 'prtr_chlorinated_demand') }}),

makers as (select * from {{ ref('prtr_paint_maker_solvents') }}),

whole as (
    select
        scenario, fiscal_year, 'chlorinated_solvent' as product, substance_code,
        degreasing_t + dry_cleaning_t as whole_t
    from demand
    union all
    select scenario, fiscal_year, 'paint' as product, substance_code, use_t as whole_t from makers
),

fields as (
    select scenario, fiscal_year, product, substance_code, use_t from {{ ref('prtr_cleaner_use') }}
    union all
    select scenario, fiscal_year, 'paint' as product, substance_code, use_t from {{ ref('prtr_paint_use') }}
),

parts as (
    select scenario, fiscal_year, product, substance_code, {{ strict_sum('use_t') }} as parts_t
    from fields
    group by scenario, fiscal_year, product, substance_code
)

select *
from whole
left join parts using (scenario, fiscal_year, product, substance_code)
where whole_t > 0 and (abs(parts_t - whole_t) <= 1e-11 * whole_t) is not true and {{ is_estimated_by_source() }}
