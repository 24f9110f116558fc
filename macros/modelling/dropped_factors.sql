{#
    Some factors are printed only where they are not zero, so the models take a missing one for zero. Returns the
    factors that a shipped scenario has and another lacks, although it has an activity for them to multiply.

    keys            those of the factors
    activity_keys   those among them that the activity has too
#}
{% macro dropped_factors(dataset, factors, keys, activity, activity_keys=[]) -%}
    select
        scenario, fiscal_year, '{{ dataset }}' as dataset,
        concat_ws(' '{% for key in keys %}, '{{ key }}=' || {{ key }}{% endfor %}) as lacks
    from (
        select scenario, fiscal_year, {{ keys | join(', ') }}
        from (select distinct {{ (['scenario', 'fiscal_year'] + activity_keys) | join(', ') }} from {{ activity }}) as active
        inner join (
            select distinct {{ keys | join(', ') }}
            from {{ factors }}
            where scenario in (select scenario from {{ source('inputs', 'scenarios') }} where is_shipped)
        ) as shipped {{ 'using (' ~ activity_keys | join(', ') ~ ')' if activity_keys else 'on true' }}
        except
        select scenario, fiscal_year, {{ keys | join(', ') }} from {{ factors }}
    ) as dropped
{%- endmacro %}
