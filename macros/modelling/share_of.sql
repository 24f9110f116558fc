{# A row's share of the total weight in its scenario, year and group of `keys`. Null where that total is zero. #}
{% macro share_of(weight, keys=[]) -%}
    ({{ weight }}) / nullif(sum({{ weight }}) over (partition by {{ (['scenario', 'fiscal_year'] + keys) | join(', ') }}), 0)
{%- endmacro %}
