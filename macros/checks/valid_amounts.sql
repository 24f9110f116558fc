{# Returns the rows in which an amount is null (a left join found no factor), negative, infinite or NaN. #}
{% test valid_amounts(model, amounts) %}
select *
from {{ model }}
where {{ has_invalid(amounts) }}
{% endtest %}
