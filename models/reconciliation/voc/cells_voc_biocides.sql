-- Our figures for the tables of sources 316 and 423. cells_voc_results has their result tables.
{% set document = 'voc-fy2017' %}
{% set by_use = ['fiscal_year', 'fumigant_use'] %}

with pesticides as (select * from {{ ref('voc_pesticide_emissions') }}),

shipments as (select * from {{ source('inputs', 'voc_methyl_bromide_shipments') }}),

fumigants as (select * from {{ ref('voc_fumigant_emissions') }}),

pesticide_cells as (
    {{ cells(document, '316-4', 'pesticides',
        {'fiscal_year': 'fiscal_year', 'substance_code': 'substance_code', 'product': 'product', 'user': 'user_group'},
        'sum(emission_t)') }}
)

-- Table 316-4 prints 16 for 15 at the head of a substance code, and drops a zero at its end.
select
    document, table_id,
    keys || jsonb_build_object(
        'substance_code_as_printed',
        regexp_replace(regexp_replace(keys ->> 'substance_code', '^15-', '16-'), '-0(\d)$', '-\1')
    ) as keys,
    computed
from pesticide_cells
union all
{{ cells(document, '423-1', 'shipments', by_use, 'sum(shipments_t)') }}
union all
{{ cells(document, '423-2', 'fumigants', by_use, 'sum(fumigant_t)') }}
union all
{{ cells(document, '423-3', 'fumigants', by_use, 'sum(emission_t)') }}
