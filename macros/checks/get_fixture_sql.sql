{#
    Takes the place of dbt's macro for the rows that a unit test is given. dbt asks the server for the columns and
    then casts each cell in Jinja, which took a fifth of a full build. PostgreSQL does both by itself.
#}
{% macro get_fixture_sql(rows, column_name_to_data_types) %}
    {% set columns = rows | map('list') | sum(start=[]) | unique | list %}
    select * from jsonb_populate_recordset(null::{{ this }}, $rows${{ tojson(rows) }}$rows$)
    {# A misspelt column would be passed over. Naming each one makes that an error. #}
    {% if columns %}order by {{ columns | join(', ') }}{% endif %}
{% endmacro %}
