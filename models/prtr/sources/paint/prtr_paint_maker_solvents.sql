-- Industry's use of a solvent that the compositions leave out = paint makers' use x growth - non-point use.
-- prtr-fy2006, tables 1-12 and 1-13.
with makers as (select * from {{ source('inputs', 'prtr_paint_maker_use') }}),

nonpoint as (select * from {{ source('inputs', 'prtr_paint_nonpoint_use') }}),

uses as (
    select
        scenario, fiscal_year, substance_code, makers.data_year,
        makers.use_t * growth_percent / 100 as all_fields_t,
        nonpoint.use_t as nonpoint_t
    from makers
    left join nonpoint using (scenario, fiscal_year, substance_code)
)

select scenario, fiscal_year, substance_code, all_fields_t, nonpoint_t, all_fields_t - nonpoint_t as use_t, data_year
from uses
