{# A published table is declared by a dbt contract. dbt checks its columns, and the publishing hook creates its keys. #}

{#
    dbt's working table gets the columns without the constraints. There a bad row must live to reach the test that
    names its scenario and keys, and a dimension must be free to be rebuilt without its facts.
#}
{% macro postgres__get_table_columns_and_constraints() %}
    ({% for column in model.columns.values() %}"{{ column.name }}" {{ column.data_type }}{{ ', ' if not loop.last }}{% endfor %})
{% endmacro %}

{# A seed can have no contract, and declares its keys on its columns. #}
{% macro require_contract(table) %}
    {% if not primary_key(table) or (table.resource_type == 'model' and not table.config.contract.enforced) %}
        {% do exceptions.raise_compiler_error(
            'Model ' ~ table.name ~ ' is published, so it needs an enforced contract and a primary_key constraint.'
        ) %}
    {% endif %}
    {% for each in constraints_of(table) if each.type != 'primary_key' %}
        {% if each.type != 'foreign_key' or not each.expression or each.columns | length != 1 %}
            {% do exceptions.raise_compiler_error(
                'Model ' ~ table.name ~ ' has a ' ~ each.type ~ ' constraint that cannot be published. Give a foreign key '
                ~ 'one column and `expression: inventory.<table>`, and write any other rule as a data test.'
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# Those of the table and those of its columns, each with `columns`. #}
{% macro constraints_of(table) %}
    {% set found = table.get('constraints', []) | list %}
    {% for column in table.columns.values() %}
        {% for each in column.constraints %}
            {% do found.append({'type': each.type, 'expression': each.expression, 'columns': [column.name]}) %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro primary_key(table) %}
    {{ return(constraints_of(table) | selectattr('type', 'eq', 'primary_key') | sum(attribute='columns', start=[])) }}
{% endmacro %}

{# {column: 'inventory.table'} #}
{% macro foreign_keys(table) %}
    {% set found = {} %}
    {% for each in constraints_of(table) if each.type == 'foreign_key' %}
        {% do found.update({each.columns[0]: each.expression}) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}
