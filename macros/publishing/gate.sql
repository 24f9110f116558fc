{# Why this run may not publish, whatever its tests found; none for an ordinary run. #}
{% macro obstacle_in_run() %}
    {% for flag in ('empty', 'sample') if invocation_args_dict.get(flag) %}
        {{ return('--' ~ flag ~ ' leaves rows out') }}
    {% endfor %}
    {% if env_var('HAISHUTSU_LOCAL', '') and env_var('HAISHUTSU_PACKAGES', 'dbt_packages') == 'dbt_packages' %}
        {{ return('HAISHUTSU_LOCAL was set after `haishutsu env`, which must be run again') }}
    {% endif %}
    {% if not run_query('select 1 from bookkeeping.state where token = ' ~ text(invocation_id)) | length %}
        {{ return('this build was superseded, since the inputs changed or another build started') }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}

{# Why these results may not be published; none when all that changed was rebuilt and every test of it passed. #}
{% macro obstacle_in_results(results) %}
    {% set failed = results | selectattr('status', 'in', ['error', 'fail', 'warn']) | map(attribute='node.name') | list %}
    {% if failed %}
        {% do explain_failed_tests(results) %}
        {{ return(failed[:3] | join(', ') ~ (' and others' if failed[3:] else '') ~ ' failed') }}
    {% endif %}

    {% set needs_full_build = run_query('select needs_full_build from bookkeeping.state')[0][0] %}
    {% if needs_full_build or not rebuilds_only_stale() %}
        {% set required = graph.nodes.values() | rejectattr('resource_type', 'eq', 'operation') | map(attribute='unique_id') | list %}
        {% do required.extend(graph.unit_tests) %}
    {% else %}
        {% set required = downstream_of(run_query('select name from bookkeeping.stale_inputs').columns[0].values()) %}
    {% endif %}
    {% set succeeded = set(results | selectattr('status', 'in', ['success', 'pass']) | map(attribute='node.unique_id')) %}
    {% set left_out = required | reject('in', succeeded) | list %}
    {% if left_out %}
        {{ return(left_out | length ~ ' models and tests did not run; only a complete `dbt build`, without --select or --exclude, publishes') }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}

{# The models and data tests that read these inputs, at any remove, the reconciliation apart. #}
{% macro downstream_of(input_names) %}
    {% set reached, excused, required = {}, {}, [] %}
    {% for id, each in graph.sources.items() if each.source_name == 'inputs' and each.name in input_names %}
        {% do reached.update({id: true}) %}
    {% endfor %}
    {% for node in nodes_in_order() %}
        {% set parents = node.depends_on.get('nodes', []) %}
        {% if 'reconciliation' in node.tags or parents | select('in', excused) | list %}
            {% do excused.update({node.unique_id: true}) %}
        {% elif parents | select('in', reached) | list %}
            {% do reached.update({node.unique_id: true}) %}
            {% do required.append(node.unique_id) %}
        {% endif %}
    {% endfor %}
    {{ return(required) }}
{% endmacro %}

{# Every model, seed and test, parents before children. #}
{% macro nodes_in_order() %}
    {% set placed = {} %}
    {% for id in graph.nodes recursive %}
        {% if id in graph.nodes and id not in placed %}
            {% do loop(graph.nodes[id].depends_on.get('nodes', [])) %}
            {% do placed.update({id: graph.nodes[id]}) %}
        {% endif %}
    {% endfor %}
    {{ return(placed.values() | list) }}
{% endmacro %}
