{#
    Our figures for one printed table, keyed as it keys them, with every subtotal. docs/extending.md has examples.

    keys      printed key names; or a mapping from each to its SQL expression. A null key is an empty one.
    measure   an aggregate, in the printed unit
    fixed     printed keys that are the same in all of these cells
    totals    the keys that are also rolled up, as `total`; by default all but fiscal_year
    year      the one year to read, where fiscal_year is no key; by default the document's last
#}
{% macro cells(document, table_id, relation, keys, measure, fixed={}, where='true', totals=none, year=none) -%}
    {%- set names = keys | list %}
    {%- set rolled = names | reject('eq', 'fiscal_year') | list if totals is none else totals %}
    {%- set kept = names | reject('in', rolled) | list %}
    select
        '{{ document }}' as document,
        '{{ table_id }}' as table_id,
        jsonb_strip_nulls(jsonb_build_object(
            {%- for name in names %}
            '{{ name }}', case when grouping(key_{{ name }}) = 1 then 'total' else key_{{ name }} end{{ ',' if not loop.last }}
            {%- endfor %}
        )) || jsonb_build_object(
            {%- for name, code in fixed.items() %}'{{ name }}', '{{ code }}'{{ ', ' if not loop.last }}{% endfor -%}
        ) as keys,
        ({{ measure }})::double precision as computed
    from (
        select
            *
            {%- for name in names %}, ({{ keys[name] if keys is mapping else name }})::text as key_{{ name }}{% endfor %}
        from {{ relation }}
        where scenario = 'published' and ({{ where }})
            {%- if year is not none %} and fiscal_year = {{ year }}
            {%- elif 'fiscal_year' not in names %}
            and fiscal_year = (select last_fiscal_year from {{ ref('documents') }} where document = '{{ document }}')
            {%- endif %}
    ) as figures
    group by
        {% for name in kept %}key_{{ name }}, {% endfor %}
        {%- if rolled %}cube (key_{{ rolled | join(', key_') }}){% else %}(){% endif %}
{%- endmacro %}
