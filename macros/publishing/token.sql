{#
    dbt drops its connections between hooks, so no lock can last a build. Instead the last starter wins: each
    build, and each change of the inputs, overwrites a token, and a build may only write while the token is its own.
#}

{% macro writes_tables() %}
    {{ return(execute and invocation_args_dict.which in ('build', 'run', 'seed', 'retry')) }}
{% endmacro %}

{# Only `haishutsu build` selects by staleness. Any other run must cover everything before it may publish. #}
{% macro rebuilds_only_stale() %}
    {{ return(env_var('HAISHUTSU_BUILD_SCOPE', 'everything') == 'stale') }}
{% endmacro %}

{% macro take_token() %}
    {% if writes_tables() %}
        begin;
        update bookkeeping.state
        set token = '{{ invocation_id }}', needs_full_build = needs_full_build or {{ not rebuilds_only_stale() }};
        delete from bookkeeping.built_inputs;
        commit;
        {# Loading leaves this to us, so that it can answer at once. #}
        do $$
        declare stale text;
        begin
            for stale in
                select name from bookkeeping.stale_inputs where to_regclass(format('inputs.%I', name)) is not null
            loop
                execute format('analyze inputs.%I', stale);
            end loop;
        end $$;
        commit;
    {% endif %}
{% endmacro %}

{# Keeps the token from changing hands until this transaction ends. #}
{% macro hold_token(mode='share') %}
    lock table bookkeeping.state in {{ mode }} mode;
    do $$ begin
        if not exists (select from bookkeeping.state where token = '{{ invocation_id }}') then
            raise 'This build was superseded: the inputs changed, or another build started. Build again.';
        end if;
    end $$;
{% endmacro %}
