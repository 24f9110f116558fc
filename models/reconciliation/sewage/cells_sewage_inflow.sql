-- Our figures for the tables of prtr-fy2008-sewage on inflow.
{% set document = 'prtr-fy2008-sewage' %}

with inflow as (select * from {{ ref('sewage_inflow') }}),

areas as (select * from {{ source('inputs', 'sewage_sewer_areas') }}),

coverage as (select * from {{ ref('sewage_area_coverage') }}),

population as (select * from {{ source('inputs', 'sewered_population') }}),

concentrations as (select * from {{ ref('sewage_runoff_concentrations') }})

{{ cells(document, '22-06', 'areas', ['prefecture_code'], 'sum(planned_area_ha)', fixed={'measure': 'planned_area'}) }}
union all
{{ cells(document, '22-06', 'areas', ['prefecture_code'], 'sum(served_area_ha)', fixed={'measure': 'served_area'}) }}
union all
{{ cells(document, '22-06', 'coverage', {'prefecture_code': "coalesce(nullif(prefecture_code, '00'), 'total')"},
    '100 * sum(coverage_fraction)', fixed={'measure': 'coverage'}, totals=[]) }}
union all
{{ cells(document, '22-07', 'inflow', ['substance_code'], 'sum(inflow_kg)', fixed={'measure': 'inflow'},
    where="inflow_source = 'below_threshold'") }}
union all
{{ cells(document, '22-08', 'inflow', ['substance_code'], 'sum(inflow_kg)', fixed={'emitter': 'total'},
    where="inflow_source = 'nonpoint'") }}
union all
{{ cells(document, '22-10', 'inflow', ['substance_code'], 'sum(inflow_kg)',
    where="inflow_source = 'household_other'", totals=[]) }}
union all
{{ cells(document, '22-11', 'concentrations', ['substance_code'], 'sum(concentration_ug_per_l)', totals=[]) }}
union all
{{ cells(document, '22-13', 'inflow', ['substance_code', 'inflow_source'], 'sum(inflow_kg)') }}
union all
{{ cells(document, '22-22', 'population', ['prefecture_code'], 'sum(population_persons)') }}
