{# A share as the report rounds it, by the columns of prtr_rounded_shares; unrounded where that has no row. #}
{% macro rounded_share(share='share_fraction', decimals='decimals_count') -%}
    coalesce(round(({{ share }})::numeric, ({{ decimals }})::int)::double precision, {{ share }})
{%- endmacro %}
