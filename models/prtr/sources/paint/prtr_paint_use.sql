-- Solvent used in each demand field: shipments x content where the composition is known, else as printed. A solvent
-- known only from the makers' use is split over the fields like the sum of the others. prtr-fy2006, table 1-10.
with contained as (
    select
        scenario, fiscal_year, field_code, substance_code, use_t,
        'activity_x_factor' as method, oldest_data_year, newest_data_year
    from {{ ref('prtr_paint_solvents') }}
),

quoted as (
    select
        scenario, fiscal_year, field_code, substance_code, use_t,
        'quoted' as method, data_year as oldest_data_year, data_year as newest_data_year
    from {{ source('inputs', 'prtr_paint_quoted_use') }}
),

excluded_fields as (select * from {{ source('inputs', 'prtr_paint_excluded_fields') }}),

makers as (select * from {{ ref('prtr_paint_maker_solvents') }}),

all_fields as (
    {{ first_else('contained', 'quoted', ['field_code', 'substance_code']) }}
),

known as (
    select all_fields.*
    from all_fields
    left join excluded_fields using (scenario, fiscal_year, field_code)
    where excluded_fields.field_code is null
),

field_shares as (
    select scenario, fiscal_year, field_code, {{ share_of('sum(use_t)') }} as share_fraction
    from known
    group by scenario, fiscal_year, field_code
)

select scenario, fiscal_year, field_code, substance_code, use_t, method, oldest_data_year, newest_data_year
from known
union all
select
    scenario, fiscal_year, field_code, substance_code,
    {{ times('use_t', 'share_fraction') }} as use_t,
    'activity_x_factor' as method, data_year as oldest_data_year, data_year as newest_data_year
from makers
left join field_shares using (scenario, fiscal_year)
