-- Our figures for the tables of source 322: the scaled report, and the survey that splits it by substance.
with scaled as (select * from {{ ref('voc_rubber_reports') }}),

uses as (select * from {{ source('inputs', 'voc_rubber_solvent_use') }}),

balances as (select * from {{ source('inputs', 'voc_rubber_product_balances') }}),

shares as (select * from {{ ref('voc_rubber_substance_shares') }})

{{ cells('voc-fy2017', '322-2', 'scaled', ['fiscal_year'], 'sum(emission_t)',
    fixed={'measure': 'corrected_emission'}) }}
union all
{{ cells('voc-fy2017', '322-3', 'uses', {'substance_code': 'substance_code', 'rubber_product': 'product_code'},
    'sum(use_t)') }}
union all
{{ cells('voc-fy2017', '322-4', 'balances', {'rubber_product': 'product_code'}, 'sum(emission_t)',
    fixed={'measure': 'emission'}) }}
union all
{{ cells('voc-fy2017', '322-4', 'balances', {'rubber_product': 'product_code'}, 'sum(use_t)',
    fixed={'measure': 'use'}) }}
union all
{{ cells('voc-fy2017', '322-4', 'balances', {'rubber_product': 'product_code'}, 'sum(emission_t) / sum(use_t) * 100',
    fixed={'measure': 'emission_factor'}) }}
union all
{{ cells('voc-fy2017', '322-5', 'shares', ['substance_code'], 'sum(surveyed_t)', fixed={'measure': 'emission'}) }}
union all
{{ cells('voc-fy2017', '322-5', 'shares', ['substance_code'], 'sum(share_fraction) * 100',
    fixed={'measure': 'share'}) }}
