{#
    True in a PRTR year that lists its sources in prtr_source_substances. In any other year no source's total reaches a
    result, so the sources' datasets may arrive one by one and their tests wait. The shipped scenarios are tested in
    every year, since the reconciliation reads their FY2005 totals.
#}
{% macro is_estimated_by_source() -%}
    (
        (scenario, fiscal_year) in ({{ years_with(source('inputs', 'prtr_source_substances')) }})
        or scenario in (select scenario from {{ source('inputs', 'scenarios') }} where is_shipped)
    )
{%- endmacro %}
