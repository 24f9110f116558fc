{# The basis of a sum of rows: theirs where they agree, else `mixed`. #}
{% macro combined_basis(column='basis') -%}
    case when min({{ column }}) = max({{ column }}) then min({{ column }}) else 'mixed' end
{%- endmacro %}
