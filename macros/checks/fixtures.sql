{#
    These take the place of dbt's macros for the rows of a unit test. dbt asks the server for each input's columns and
    casts each cell in Jinja, which took a fifth of a full build. PostgreSQL does both by itself.
#}

{% macro get_fixture_sql(rows, column_name_to_data_types) %}
    {% set columns = rows | map('list') | sum(start=[]) | unique | list %}
    select * from jsonb_populate_recordset(null::{{ this }}, $rows${{ tojson(rows) }}$rows$)
    {# A misspelt column would be passed over. Naming each one makes that an error. #}
    {% if columns %}order by {{ columns | join(', ') }}{% endif %}
{% endmacro %}

{% macro get_expected_sql(rows, column_name_to_data_types, column_name_to_quoted) %}
    select * from jsonb_to_recordset($rows${{ tojson(rows) }}$rows$) as expected (
        {% for name, type in column_name_to_data_types.items() %}
            {{ column_name_to_quoted[name] }} {{ type }}{{ ',' if not loop.last }}
        {% endfor %}
    )
{% endmacro %}
