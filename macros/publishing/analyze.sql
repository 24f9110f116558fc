{# Without statistics PostgreSQL takes a fresh table for a large one, and plans its joins badly. #}
{% macro analyze() -%}
    {% if model.config.materialized != 'view' %}analyze {{ this }}{% endif %}
{%- endmacro %}
