-- The sources whose emission moved by a set percentage or more since the year before, or rose from nothing, with their
-- share of the nation. voc-fy2017, table 7-2.
{{ config(tags=['inventory']) }}

with changes as (select * from {{ ref('voc_change_by_source') }}),

threshold as (select * from {{ source('inputs', 'voc_large_change_threshold') }}),

shared as (select *, {{ share_of('emission_t') }} as share_fraction from changes)

select
    scenario, fiscal_year, source_code, emission_t, previous_fiscal_year, previous_t, change_from_previous_percent,
    share_fraction
from shared
inner join threshold using (scenario, fiscal_year)
where abs(change_from_previous_percent) >= threshold_percent or (previous_t = 0 and emission_t > 0)
