{# A sum that is null when any term is. sum() would skip the term, and so hide a missing factor. #}
{% macro strict_sum(term) -%}
    case when count({{ term }}) = count(*) then sum({{ term }}) end
{%- endmacro %}
