{# amount x factor. Zero times an unknown factor is zero; any other amount then gives a null, for a test to name. #}
{% macro times(amount, factor) -%}
    case when {{ amount }} = 0 then 0 else ({{ amount }}) * ({{ factor }}) end
{%- endmacro %}

{# amount / divisor, in the same way: only a zero amount may have a divisor that is unknown or zero. #}
{% macro divided(amount, divisor) -%}
    case when {{ amount }} = 0 then 0 else ({{ amount }}) / nullif({{ divisor }}, 0) end
{%- endmacro %}
