-- A source's ozone potential, beside the tonnes that it rests on: those of the substances that have an MIR.
-- voc-fy2017, chapter 3.
{{ config(materialized='view') }}

with emissions as (select * from {{ ref('voc_by_substance') }}),

sources as (
    select
        scenario, fiscal_year, source_code,
        sum(ozone_potential_t) as ozone_potential_t,
        sum(emission_t) as emission_t,
        sum(case when has_mir then emission_t else 0 end) as with_mir_t
    from emissions
    group by scenario, fiscal_year, source_code
)

select *, with_mir_t / nullif(emission_t, 0) as with_mir_fraction
from sources
