{# The rows of several models that share a contract, matched by column name and not by position. #}
{% macro stack(columns, relations) -%}
    {% for relation in relations %}
        select {{ columns | join(', ') }} from {{ relation }}{{ ' union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
