{#
    Each industry's share of the `weight` in a CTE, within each group of `keys`. An unknown weight gives a null share,
    and a group whose weights are all zero gives no row; the test of the split names both.
#}
{% macro industry_shares(weights, keys=[]) -%}
    {%- set group = (['scenario', 'fiscal_year'] + keys + ['industry_code']) | join(', ') -%}
    select {{ group }}, {{ share_of(strict_sum('weight'), keys) }} as share_fraction
    from {{ weights }}
    where weight is distinct from 0
    group by {{ group }}
{%- endmacro %}
