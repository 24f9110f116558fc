{# Returns the rows in which an amount is null (a left join found no factor), negative, infinite or NaN. #}
{% test valid_amounts(model, amounts) %}
select *
from {{ model }}
where ({% for amount in amounts %}{{ amount }} >= 0 and {{ amount }} < 'infinity'{{ ' and ' if not loop.last }}{% endfor %}) is not true
{% endtest %}
