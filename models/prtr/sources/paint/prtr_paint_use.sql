-- Solvent used in each demand field: shipments x content where the composition is known, else as printed. A solvent
-- known only from the makers' use is split over the fields like the sum of the others. prtr-fy2006, table 1-10.
with contained as (select * from {{ ref('prtr_solvent_in_products') }} where source_code = 'paint'),

quoted as (select * from {{ source('inputs', 'prtr_paint_quoted_use') }}),

excluded_fields as (select * from {{ source('inputs', 'prtr_paint_excluded_fields') }}),

shipments as (select * from {{ ref('prtr_paint_field_shipments') }}),

makers as (select * from {{ ref('prtr_paint_maker_solvents') }}),

known as (
    select
        scenario, fiscal_year, field_code, substance_code,
        case when contained.field_code is null then quoted.use_t else contained.use_t end as use_t
    from contained
    full join quoted using (scenario, fiscal_year, field_code, substance_code)
    left join excluded_fields using (scenario, fiscal_year, field_code)
    where excluded_fields.field_code is null
),

field_shares as (
    select
        scenario, fiscal_year, field_code,
        sum(use_t) / nullif(sum(sum(use_t)) over (partition by scenario, fiscal_year), 0) as share_fraction
    from known
    group by scenario, fiscal_year, field_code
),

known_substances as (select distinct scenario, fiscal_year, substance_code from known),

years as ({{ years_with('known') }}),

uses as (
    select scenario, fiscal_year, field_code, substance_code, use_t from known
    union all
    select
        scenario, fiscal_year, field_code, substance_code,
        -- A solvent that is given both ways would count twice, so it gets a null that a test names.
        case when use_t = 0 then 0 when known_substances.substance_code is null then use_t * share_fraction end as use_t
    from makers
    left join field_shares using (scenario, fiscal_year)
    left join known_substances using (scenario, fiscal_year, substance_code)
    union all
    -- So does a field that gets paint but has no solvent figure, in a year in which others have one.
    select scenario, fiscal_year, field_code, null as substance_code, null as use_t
    from shipments
    inner join years using (scenario, fiscal_year)
    left join field_shares using (scenario, fiscal_year, field_code)
    where shipments_t > 0 and field_shares.field_code is null
)

select scenario, fiscal_year, 'paint' as source_code, 'paint' as product, field_code, substance_code, use_t from uses
