-- Each printed figure beside ours, with a verdict and with what a match is worth as evidence.
-- A cell's role is stated in data/printed, and a test measures it: docs/auditing.md has the rule.
{{ config(tags=['inventory']) }}

with printed_cells as (select * from {{ ref('printed_cells') }}),

computed_cells as (select * from {{ ref('computed_cells') }}),

known_differences as (select * from {{ ref('known_differences') }}),

findings as (select finding_id, summary from {{ ref('findings') }}),

compared as (
    select
        *,
        coalesce(computed, 0) - printed_value as gap,
        case
            when role = 'anchor' then 'calibrated'
            when printed_value = 0 then 'empty'
            when role = 'restated' then 'restated'
            else 'independent'
        end as evidence
    from printed_cells
    left join computed_cells using (document, table_id, keys)
    left join known_differences using (document, table_id, cell)
    left join findings using (finding_id)
),

judged as (
    select
        *,
        case
            when round(coalesce(computed, 0)::numeric, decimals) = printed_value then 'exact'
            when abs(gap - size) <= allowed then 'erratum'
            when computed is null then 'missing'
            when finding_id is null and abs(gap) <= allowed * (1 + 1e-12) then 'within_rounding'
            else 'differs'
        end as verdict
    from compared
)

select
    document,
    table_id,
    cell,
    printed,
    coalesce(computed, case when verdict <> 'missing' then 0 end) as computed,
    allowed,
    verdict,
    evidence,
    case verdict
        when 'erratum' then summary
        when 'within_rounding' then coalesce(allowance_cause, 'On the boundary between two printed digits.')
    end as reason,
    unit,
    finding_id,
    evidence = 'independent' and role = 'check_on_implied' as has_implied_inputs
from judged
