{#
    The rows of a PRTR source's `uses`, with its `source_code` and the `release_fraction` of each substance: the
    surveyed one, else the one that is assumed for the whole source, else null.
#}
{% macro with_release_fraction(source_code, uses) -%}
    select uses.*, coalesce(surveyed.release_fraction, assumed.release_percent / 100) as release_fraction
    from (select *, '{{ source_code }}' as source_code from {{ uses }}) as uses
    left join {{ ref('prtr_surveyed_fractions') }} as surveyed
        using (scenario, fiscal_year, source_code, substance_code)
    left join {{ source('inputs', 'prtr_assumed_release_rates') }} as assumed
        using (scenario, fiscal_year, source_code)
{%- endmacro %}
