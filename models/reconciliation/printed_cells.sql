-- Each printed figure as a number, with how far ours may lie from it: half a printed unit, plus the allowance
-- for rounded inputs. A dash is a zero, as precise as the finest figure of its table and unit.
with cells as (select * from {{ source('printed', 'cells') }}),

stated as (select * from {{ ref('allowances') }}),

allowances as (
    select
        *,
        jsonb_object(regexp_split_to_array(keys, '[;=]')) as narrower_keys,
        coalesce(cardinality(string_to_array(keys, ';')), 0) as key_count
    from stated
),

figures as (
    select
        *,
        coalesce(nullif(printed, '-')::numeric, 0) as printed_value,
        coalesce(
            scale(nullif(printed, '-')::numeric),
            max(scale(nullif(printed, '-')::numeric)) over (partition by document, table_id, unit),
            0
        ) as decimals
    from cells
)

select distinct on (figures.document, figures.table_id, figures.cell)
    figures.*,
    power(10, -figures.decimals) / 2
    + coalesce(allowances.absolute, 0)
    + coalesce(allowances.relative, 0) * abs(figures.printed_value) as allowed,
    allowances.keys as allowance_keys,
    allowances.cause as allowance_cause
from figures
left join allowances
    on
        (figures.document, figures.table_id, figures.unit) = (allowances.document, allowances.table_id, allowances.unit)
        and figures.keys @> coalesce(allowances.narrower_keys, '{}')
order by figures.document asc, figures.table_id asc, figures.cell asc, allowances.key_count desc, allowances.keys asc
