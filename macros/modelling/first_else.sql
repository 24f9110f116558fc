{#
    The rows of `preferred`, and those of `fallback` in each scenario, year and group of `keys` where `preferred` has
    none: "the formula, else the quoted figure". Both are CTEs with the same columns in the same order.
#}
{% macro first_else(preferred, fallback, keys=[]) -%}
    {%- set group = ['scenario', 'fiscal_year'] + keys -%}
    select * from {{ preferred }}
    union all
    select * from {{ fallback }}
    where not exists (
        select from {{ preferred }}
        where ({{ preferred }}.{{ group | join(', ' ~ preferred ~ '.') }}) = ({{ fallback }}.{{ group | join(', ' ~ fallback ~ '.') }})
    )
{%- endmacro %}
