{# dbt only counts a failed test's rows. This shows the first of them, and says which input to look at. #}
{% macro explain_failed_tests(results, most_tests=3, most_rows=4) %}
    {% set failed = results | selectattr('status', 'eq', 'fail') | selectattr('node.resource_type', 'eq', 'test') | list %}
    {% for result in failed[:most_tests] %}
        {% set test = result.node %}
        {% set query %}
            select
                (select string_agg(key || '=' || value, ' ') from json_each_text(to_json(failures)) where value is not null),
                to_json(failures) ->> 'scenario' as scenario
            from ({{ test.compiled_code }}
            ) as failures
            order by row_number() over (partition by to_json(failures) ->> 'scenario'), scenario
            limit {{ most_rows }}
        {% endset %}
        {% set rows = run_query(query) %}
        {% set lines = ['Test ' ~ test.name ~ ' failed on ' ~ result.failures ~ ' row(s):'] %}
        {% for row in rows %}{% do lines.append('  ' ~ row[0]) %}{% endfor %}
        {% if test.config.meta.get('likely_input') %}
            {% do lines.append('  Likely input: ' ~ test.config.meta.likely_input) %}
        {% endif %}
        {% for scenario in rows | map(attribute=1) | select | unique %}
            {% do lines.extend(suspects(scenario | string, test.unique_id)) %}
        {% endfor %}
        {% do tell(lines | join('\n')) %}
    {% endfor %}
{% endmacro %}

{# What a user's scenario changed upstream of a test, and the ways out. #}
{% macro suspects(scenario, test_id) %}
    {% set upstream = {} %}
    {% for id in [test_id] recursive %}
        {% if id not in upstream %}
            {% do upstream.update({id: true}) %}
            {% do loop(graph.nodes[id].depends_on.get('nodes', []) if id in graph.nodes else []) %}
        {% endif %}
    {% endfor %}
    {% set changed = [] %}
    {% for row in run_query('select unnest(changed_datasets) from inputs.scenarios where scenario = ' ~ text(scenario)) %}
        {% for package in ('haishutsu', 'local') if 'source.' ~ package ~ '.inputs.' ~ row[0] in upstream %}
            {% do changed.append(row[0]) %}
        {% endfor %}
    {% endfor %}
    {{ return([
        '  Scenario ' ~ scenario ~ ' changed ' ~ changed | join(', ')
        ~ '. Load what is missing, or use `haishutsu scenario undo` or `pause`.'
    ] if changed else []) }}
{% endmacro %}
