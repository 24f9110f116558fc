{# True where one of the amounts is null, negative, infinite or NaN, which PostgreSQL sorts above infinity. #}
{% macro has_invalid(amounts) -%}
    ({% for amount in amounts %}{{ amount }} >= 0 and {{ amount }} < 'infinity'{{ ' and ' if not loop.last }}{% endfor %}) is not true
{%- endmacro %}
