{# The data years of a sum of rows. A row without tonnes does not make the sum older, since nothing rests on it. #}
{% macro combined_data_years() -%}
    coalesce(min(oldest_data_year) filter (where emission_t > 0), min(oldest_data_year)) as oldest_data_year,
    max(newest_data_year) as newest_data_year
{%- endmacro %}
