{#
    Continues a union with the rows that the local VOC sources have in users' scenarios. `haishutsu env` finds their
    models in HAISHUTSU_LOCAL. A model may leave out the columns of `defaults`.
#}
{% macro union_local_sources(columns) -%}
    {%- set defaults = {
        'prefecture_code': 'null::text',
        'method': "'reported'",
        'oldest_data_year': 'null::integer',
        'newest_data_year': 'null::integer',
    } -%}
    {%- for name in env_var('HAISHUTSU_LOCAL_SOURCES', '').split() %}
        {%- set given = adapter.get_columns_in_relation(ref(name)) | map(attribute='name') | list if execute else [] %}
        union all
        select
        {%- for column in columns %}
            {{ defaults[column] ~ ' as ' if column in defaults and column not in given }}{{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
        from {{ ref(name) }}
        inner join (select scenario from {{ source('inputs', 'scenarios') }} where not is_shipped) as own using (scenario)
    {%- endfor %}
{%- endmacro %}
