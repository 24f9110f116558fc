-- A substance's MIR is its own, or else the plain mean of its isomers'. voc-fy2017, table 3-2 and its note.
{{ config(tags=['inventory']) }}

with substances as (select * from {{ source('inputs', 'voc_substance_reactivities') }}),

isomers as (select * from {{ source('inputs', 'voc_isomer_reactivities') }}),

means as (
    select scenario, fiscal_year, substance_code, avg(mir_g_per_g) as mir_g_per_g
    from isomers
    group by scenario, fiscal_year, substance_code
)

select scenario, fiscal_year, substance_code, coalesce(substances.mir_g_per_g, means.mir_g_per_g) as mir_g_per_g
from substances
full join means using (scenario, fiscal_year, substance_code)
