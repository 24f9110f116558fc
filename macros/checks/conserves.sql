{#
    A split loses and invents nothing: in every scenario, year and group of `keys`, the parts sum to the whole.
    Returns the groups where they do not, or where one part is null, which sum() would skip.
    `only_by_source` leaves out the PRTR years that are not estimated by source.
#}
{% test conserves(model, whole, keys, measure, whole_measure=none, only_by_source=false) %}
{%- set group = (['scenario', 'fiscal_year'] + keys) | join(', ') %}
with terms as (
    select {{ group }}, {{ whole_measure or measure }} as whole, 0 as part, null as part_row from {{ whole }}
    union all
    select {{ group }}, 0, sum({{ measure }}), min(to_jsonb(parts)::text) filter (where ({{ measure }}) is null)
    from {{ model }} as parts
    group by {{ group }}
)
select {{ group }}, sum(whole) as whole, sum(part) as sum_of_parts, min(part_row) as part_without_amount
from terms
{%- if only_by_source %}
where {{ is_estimated_by_source() }}
{%- endif %}
group by {{ group }}
-- NaN is larger than any number here, and equal to itself.
having
    count(whole) < count(*) or count(part_row) > 0
    or not abs(sum(part) - sum(whole)) <= 1e-11 * least(sum(abs(whole)), 1e300)
{% endtest %}
