{#
    Returns the rows in which an amount is null (a left join found no factor), negative, infinite or NaN.
    `only_by_source` leaves out the PRTR years that are not estimated by source.
#}
{% test valid_amounts(model, amounts, only_by_source=false) %}
select *
from {{ model }}
where {{ has_invalid(amounts) }}
{%- if only_by_source %} and {{ is_estimated_by_source() }}{% endif %}
{% endtest %}
