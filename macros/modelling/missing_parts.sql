{#
    The parts of a source are added up, and any one of them displaces its quoted total. Returns each part that has no
    rows in a year in which another has. `parts` maps what the user would have to load to the relation that shows it.
#}
{% macro missing_parts(source_code, parts) -%}
    select scenario, fiscal_year, '{{ source_code }}' as source_code, lacks
    from (
        {%- for relation in parts.values() %}
        select distinct scenario, fiscal_year from {{ relation }}{{ ' union' if not loop.last }}
        {%- endfor %}
    ) as estimated
    cross join lateral (
        values
        {%- for name, relation in parts.items() %}
            ('{{ name }}', (scenario, fiscal_year) in (select distinct scenario, fiscal_year from {{ relation }})){{ ',' if not loop.last }}
        {%- endfor %}
    ) as parts (lacks, has_rows)
    where not has_rows
{%- endmacro %}
