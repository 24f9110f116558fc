{# The on-run-end hook: copies what has the tag `inventory` into that schema, in one transaction, or says why not. #}
{% macro publish(results) %}
    {% if not writes_tables() %}{{ return('') }}{% endif %}
    {% set obstacle = obstacle_in_run() or obstacle_in_results(results) %}
    {% if obstacle %}
        {% do tell('Nothing was published: ' ~ obstacle ~ '.') %}
        {{ return('') }}
    {% endif %}
    {% do tell('Publishing to the schema inventory.') %}

    {% set rebuilt = results | map(attribute='node.unique_id') | list %}
    {% set tables, views = [], [] %}
    {% for node in nodes_in_order() if 'inventory' in node.tags and node.unique_id in rebuilt %}
        {% if node.resource_type != 'test' %}
            {% do (views if node.config.materialized == 'view' else tables).append(node) %}
        {% endif %}
    {% endfor %}
    {% set columns = existing_columns() %}

    begin;
    {{ hold_token('exclusive') }}
    {# Rows never wait for readers, but a new column or view text does; better to fail than to queue them all. #}
    set local lock_timeout = '20s';
    {% for table in tables %}{{ match_columns(table, columns) }}{% endfor %}
    {% for table in tables %}{{ create_if_new(table, columns) }}{% endfor %}
    {% for view in views %}{{ copy_view(view) }}{% endfor %}
    {% if not rebuilds_only_stale() %}{{ record_relations() }}{% endif %}
    {% for table in tables %}{{ copy_rows(table, columns) }}{% endfor %}
    set constraints all immediate;
    {% for table in tables %}{{ add_primary_key(table) }}{% endfor %}
    {% for table in tables %}{{ add_references_and_indexes(table) }}{% endfor %}
    {% for node in tables + views %}
        {{ copy_comments(node.alias, node.description, node.columns.values()) }}
    {% endfor %}
    {{ record_nodes(results) }}
    {{ record_build() }}
    commit;
{% endmacro %}

{# A message for the user; `haishutsu build` knows it by its prefix. #}
{% macro tell(message) %}
    {% do log('haishutsu: ' ~ message, info=true) %}
{% endmacro %}

{# Notes what a full build leaves, so that the next knows what was dropped since, and which models are retired. #}
{% macro record_relations() %}
    {% set relations = {'inventory.builds': 'built'} %}
    {% for node in graph.nodes.values() if node.resource_type in ('model', 'seed') and node.config.materialized != 'ephemeral' %}
        {% do relations.update({node.schema ~ '.' ~ node.alias: 'built view' if node.config.materialized == 'view' else 'built'}) %}
        {% if 'inventory' in node.tags %}{% do relations.update({'inventory.' ~ node.alias: 'built'}) %}{% endif %}
    {% endfor %}
    {{ drop_retired(relations) }}
    delete from bookkeeping.loaded where part in ('built', 'built view');
    insert into bookkeeping.loaded values
    {% for relation, part in relations.items() %}('{{ relation }}', '{{ part }}', '{{ invocation_id }}'){{ ',' if not loop.last }}{% endfor %};
{% endmacro %}

{% macro record_build() %}
    create table if not exists inventory.builds (
        build_id text primary key,
        published_at timestamptz not null,
        version text not null,
        log_state text not null,
        last_change_id bigint,
        is_full boolean not null
    );
    {{ copy_comments('builds', 'One row per build that published. The latest is the one that this schema holds.', [
        {'name': 'build_id', 'description': "dbt's invocation id."},
        {'name': 'published_at', 'description': 'When the build published.'},
        {'name': 'version', 'description': 'The release of haishutsu.'},
        {'name': 'log_state', 'description': "A fingerprint of users' scenarios and their logs: equal ones mean equal logs."},
        {'name': 'last_change_id', 'description': 'The newest number in `haishutsu scenario log`; null while no log has a change.'},
        {'name': 'is_full', 'description': 'Whether everything was rebuilt, or only what lay downstream of changed inputs.'},
    ]) }}
    insert into inventory.builds
    select token, clock_timestamp(), version, log_state, (select max(change_id) from raw.changes), {{ not rebuilds_only_stale() }}
    from bookkeeping.state;
    delete from bookkeeping.stale_inputs;
    update bookkeeping.state
    set needs_full_build = false, project_fingerprint = {{ text(env_var('HAISHUTSU_PROJECT_FINGERPRINT', '')) }};
{% endmacro %}

{# A string literal that is safe inside a dollar-quoted block too. #}
{% macro text(value) -%}
    E'{{ value | replace("\\", "\\\\") | replace("'", "''") | replace("$", "\\044") }}'
{%- endmacro %}
