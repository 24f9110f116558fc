{# The SQL linter lacks this function of dbt's. #}
{% macro env_var(name, default) %}{{ default }}{% endmacro %}
