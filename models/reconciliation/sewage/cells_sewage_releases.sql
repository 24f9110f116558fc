-- Our figures for the result table of prtr-fy2008-sewage.
{% set document = 'prtr-fy2008-sewage' %}
{% set keys = ['substance_code', 'medium'] %}

with releases as (select * from {{ ref('sewage_releases') }}),

deductions as (select * from {{ ref('sewage_deductions') }})

{{ cells(document, '22-21', 'releases', keys, 'sum(gross_kg)', fixed={'measure': 'gross'},
    where='gross_kg <> 0') }}
union all
{{ cells(document, '22-21', 'deductions', keys, 'sum(reported_kg)', fixed={'measure': 'reported_by_plants'},
    where='reported_kg <> 0') }}
union all
{{ cells(document, '22-21', 'releases', keys, 'sum(release_kg)', fixed={'measure': 'unreported'},
    where='release_kg <> 0') }}
