{# The steps that bring one relation of `inventory` level with dbt's. They work in place, so users' views and grants stay. #}

{# {'schema.relation': {column: type}} for both schemas. #}
{% macro existing_columns() %}
    {% set query %}
        select nspname || '.' || relname, attname, format_type(atttypid, atttypmod)
        from pg_attribute
        join pg_class on pg_class.oid = attrelid
        join pg_namespace on pg_namespace.oid = relnamespace
        where nspname in ('{{ target.schema }}', 'inventory') and relkind = 'r' and attnum > 0 and not attisdropped
        order by attnum
    {% endset %}
    {% set columns = {} %}
    {% for relation, name, type in run_query(query) %}
        {% do columns.setdefault(relation, {}).update({name: type}) %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}

{% macro match_columns(table, columns) %}
    {{ require_contract(table) }}
    {% set published = columns.get('inventory.' ~ table.alias) %}
    {% for name, type in columns[table.schema ~ '.' ~ table.alias].items() if published %}
        {% if name not in published %}
            alter table inventory.{{ table.alias }} add column "{{ name }}" {{ type }};
        {% elif published[name] != type %}
            {% do exceptions.raise_compiler_error(
                'inventory.' ~ table.alias ~ '.' ~ name ~ ' is ' ~ published[name] ~ ' and would become ' ~ type
                ~ ', which would break its readers. Cast the column in its model, or drop the published table.'
            ) %}
        {% endif %}
    {% endfor %}
    {% for name in published or [] if name not in columns[table.schema ~ '.' ~ table.alias] %}
        {% do exceptions.raise_compiler_error(
            'inventory.' ~ table.alias ~ '.' ~ name ~ ' is no column of its model, so its values would go stale. '
            ~ 'Keep the column in the model, or drop it from the published table.'
        ) %}
    {% endfor %}
{% endmacro %}

{% macro create_if_new(table, columns) %}
    {% if 'inventory.' ~ table.alias not in columns %}
        create table inventory.{{ table.alias }} as select * from {{ table.schema }}.{{ table.alias }};
    {% endif %}
{% endmacro %}

{# What we published once and have no model for now would go stale. Without `cascade`, a user's view on it stops the build. #}
{% macro drop_retired(current_relations) %}
    do $$
    declare retired record;
    begin
        for retired in
            select case relkind when 'v' then 'view' else 'table' end as kind, string_agg(relation, ', ') as relations
            from bookkeeping.loaded
            join pg_class on pg_class.oid = to_regclass(relation)
            where relation like 'inventory.%' and relation not in ('{{ current_relations | join("', '") }}')
            group by 1 order by 1 desc
        loop
            execute format('drop %s %s', retired.kind, retired.relations);
        end loop;
    end $$;
{% endmacro %}

{# Writes only the rows that differ. `truncate` would wait for every open transaction of a reader. #}
{% macro copy_rows(table, columns) %}
    {% set working = table.schema ~ '.' ~ table.alias %}
    {% set published = 'inventory.' ~ table.alias %}
    {% set names = columns[working] | list %}
    {% set key = primary_key(table) %}
    {% set same_key %}(old."{{ key | join('", old."') }}") = (new."{{ key | join('", new."') }}"){% endset %}
    {% if published in columns %}
        delete from {{ published }} as old
        where not exists (
            select from {{ working }} as new
            where {{ same_key }}
                and (old."{{ names | join('", old."') }}") is not distinct from (new."{{ names | join('", new."') }}")
        );
        {{ insert_rows(table, names, 'not exists (select from ' ~ published ~ ' as old where ' ~ same_key ~ ')') }}
        do $$ begin
            if (select count(*) from {{ published }}) <> (select count(*) from {{ working }}) then
                raise 'Model {{ table.name }} has two rows with one key.';
            end if;
        end $$;
    {% endif %}
    analyze {{ published }};
{% endmacro %}

{#
    PostgreSQL checks foreign keys row by row, at several times the cost of the insert. So a few rows that between them
    hold every code go in first, and are checked. The rest skip the check, unless the role may not do that, or a trigger
    of the user's would be skipped with it.
#}
{% macro insert_rows(table, names, is_new) %}
    {% set references = foreign_keys(table) %}
    {% set working = table.schema ~ '.' ~ table.alias %}
    {% set insert %}insert into inventory.{{ table.alias }} ("{{ names | join('", "') }}") select * from {{ working }} as new{% endset %}
    do $$
    #variable_conflict use_column
    declare usual_role text := current_setting('session_replication_role'); fires_on_insert int := 4;
    begin
        {{ insert }} where ctid in (
            select min(ctid) from {{ working }} as new where {{ is_new }}
            group by grouping sets ((){% for column in references %}, ("{{ column }}"){% endfor %})
        );
        if not found then return; end if;
        begin
            perform set_config('session_replication_role', 'replica', true)
            where not exists (
                select from pg_trigger left join pg_constraint on pg_constraint.oid = tgconstraint
                where tgrelid = 'inventory.{{ table.alias }}'::regclass and tgtype & fires_on_insert <> 0
                    and coalesce(conname, tgname) not in (''{% for column in references %}, '{{ constraint_name(table, column) }}'{% endfor %})
            );
        exception when insufficient_privilege then null;
        end;
        {{ insert }} where {{ is_new }};
        perform set_config('session_replication_role', usual_role, true)
        where current_setting('session_replication_role') <> usual_role;
    end $$;
{% endmacro %}

{% macro add_primary_key(table) %}
    {{ add_constraint(table, 'key', 'primary key (' ~ primary_key(table) | join(', ') ~ ')') }}
{% endmacro %}

{% macro add_references_and_indexes(table) %}
    {% for column, dimension in foreign_keys(table).items() %}
        {{ add_constraint(table, column, 'foreign key (' ~ column ~ ') references ' ~ dimension ~ ' deferrable initially deferred') }}
    {% endfor %}
    {% for index in table.config.meta.get('lookups', []) %}
        create index if not exists {{ table.alias }}_by_{{ index | last }} on inventory.{{ table.alias }} ({{ index | join(', ') }});
    {% endfor %}
{% endmacro %}

{% macro constraint_name(table, suffix) %}
    {{ return((table.alias ~ '_' ~ suffix)[:63]) }}
{% endmacro %}

{% macro add_constraint(table, suffix, definition) %}
    {% set name = constraint_name(table, suffix) %}
    do $$ begin
        if not exists (select from pg_constraint where conrelid = 'inventory.{{ table.alias }}'::regclass and conname = '{{ name }}') then
            alter table inventory.{{ table.alias }} add constraint {{ name }} {{ definition }};
        end if;
    end $$;
{% endmacro %}

{# Read under one search path and created under the other, the model's own SQL comes to read only `inventory`. #}
{% macro copy_view(view) %}
    do $$
    declare definition text;
    begin
        set local search_path = {{ view.schema }};
        {# PostgreSQL still spells out the schema of a table that has the name of a CTE. #}
        definition := regexp_replace(pg_get_viewdef('{{ view.alias }}'::regclass), '[[:<:]]{{ view.schema }}[.]', 'inventory.', 'g');
        set local search_path = inventory;
        if definition is distinct from pg_get_viewdef(to_regclass('{{ view.alias }}')) then
            execute 'create or replace view {{ view.alias }} as ' || definition;
            if exists (
                select from pg_rewrite
                join pg_depend on classid = 'pg_rewrite'::regclass and objid = pg_rewrite.oid
                join pg_class on refclassid = 'pg_class'::regclass and refobjid = pg_class.oid
                where ev_class = '{{ view.alias }}'::regclass and relnamespace <> 'inventory'::regnamespace
            ) then
                raise 'View {{ view.name }} reads a source, so it would change before a build. Let it read published models only.';
            end if;
        end if;
    end $$;
{% endmacro %}

{% macro copy_comments(name, description, columns) %}
    do $$
    declare relation regclass := 'inventory.{{ name }}'; changed record;
    begin
        if obj_description(relation, 'pg_class') is distinct from {{ text(description | trim) }} then
            execute format(
                'comment on %s %s is %L',
                (select case relkind when 'v' then 'view' else 'table' end from pg_class where oid = relation),
                relation,
                {{ text(description | trim) }}
            );
        end if;
        for changed in
            select attname, wanted
            from (
                values ('', ''){% for column in columns %}, ('{{ column.name }}', {{ text(column.description | trim) }}){% endfor %}
            ) as described (name, wanted)
            join pg_attribute on attrelid = relation and attname = name
            where col_description(relation, attnum) is distinct from wanted
        loop
            execute format('comment on column %s.%I is %L', relation, changed.attname, changed.wanted);
        end loop;
    end $$;
{% endmacro %}
