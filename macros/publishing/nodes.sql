{#
    Stores the SQL that this build ran, for trials and `explain`, and which inputs dbt's tables now stand for.
    The text of each model, test and macro is kept too: it tells whether the project's files have changed since.
#}
{% macro record_nodes(results) %}
    {% if not rebuilds_only_stale() %}
        delete from bookkeeping.nodes;
        {% for result in results if result.node.resource_type in ('model', 'test') %}
            {% set node = result.node %}
            {{ record_node(node, node.config.materialized, node.raw_code, node.compiled_code, node.tags, node.config.meta) }}
        {% endfor %}
        {% for package in (haishutsu, context.get('local', {})) %}
            {% for each in package.values() %}{{ record_node(each.macro, 'macro', each.macro.macro_sql) }}{% endfor %}
        {% endfor %}
    {% endif %}
    insert into bookkeeping.built_inputs select * from bookkeeping.loaded where relation like 'inputs.%';
{% endmacro %}

{# A copy of the database has another name, so the stored SQL has none. #}
{% macro record_node(node, kind, source_sql, compiled_sql='', tags=[], meta={}) %}
    insert into bookkeeping.nodes (node_id, name, kind, path, source_sql, compiled_sql, tags, meta) values (
        {{ text(node.unique_id) }}, {{ text(node.name) }}, {{ text(kind) }}, {{ text(node.original_file_path) }},
        {{ text(source_sql) }}, {{ text(compiled_sql | replace('"' ~ target.database ~ '"."', '"')) }},
        array(select jsonb_array_elements_text({{ text(tojson(tags)) }})), {{ text(tojson(meta)) }}
    );
{% endmacro %}
