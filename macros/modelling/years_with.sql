{# The scenarios and years in which every one of these relations has rows: where a formula has its inputs. #}
{% macro years_with() -%}
    {% for relation in varargs -%}
        select distinct scenario, fiscal_year from {{ relation }}{{ ' intersect ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
