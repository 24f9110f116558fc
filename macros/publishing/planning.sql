{# Without statistics PostgreSQL takes a fresh table for a large one, and plans its joins badly. #}
{% macro analyze() -%}
    {% if model.config.materialized != 'view' %}analyze {{ this }}{% endif %}
{%- endmacro %}

{#
    The planner takes scenario, year and codes for independent, and so expects a handful of rows where there are
    thousands. A hash join stays linear in the number of scenarios whatever it expects.
#}
{% macro prefer_hash_joins() -%}
    set local enable_nestloop = off; set local enable_mergejoin = off
{%- endmacro %}
