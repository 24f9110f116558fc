{# dbt creates its schema where that was dropped. Without the mark, haishutsu would take it for a stranger's. #}
{% macro postgres__create_schema(relation) %}
    {% set schema = relation.without_identifier().include(database=false) %}
    {% call statement('create_schema') %}
        create schema {{ schema }};
        comment on schema {{ schema }} is {{ text("haishutsu: dbt's working tables.") }}
    {% endcall %}
{% endmacro %}

{# dbt writes in that one schema alone. Under --store-failures it would make another, which nothing would clean. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema }}
{%- endmacro %}
