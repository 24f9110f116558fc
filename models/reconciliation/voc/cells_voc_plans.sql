-- Our figures for the few intermediate tables of sources 104, 315, 324 and 325.
with gas_fields as (
    {{ stack(['scenario', 'fiscal_year', 'source_code', 'reported_t'], [
        ref('voc_natural_gas_emissions'), ref('voc_crude_oil_emissions')
    ]) }}
),

shares as (select * from {{ source('inputs', 'voc_source_substances') }}),

emissions as (select * from {{ ref('voc_source_emissions') }} where scenario = 'published'),

totals as (
    select scenario, fiscal_year, source_code, sum(emission_t) as emission_t
    from emissions
    group by scenario, fiscal_year, source_code
)

{{ cells('voc-fy2017', '104-1', 'gas_fields', ['fiscal_year'], 'sum(reported_t)') }}
union all
{{ cells('voc-fy2017', '104-2', 'gas_fields', ['fiscal_year', 'source_code'], 'sum(reported_t)') }}
union all
{{ cells('voc-fy2017', '315-2', 'shares', ['fiscal_year', 'substance_code'], 'sum(share_percent)',
    where="source_code = '315'") }}
union all
{{ cells('voc-fy2017', '324-2', 'shares', ['fiscal_year', 'substance_code'], 'sum(share_percent)',
    where="source_code = '324'") }}
union all
{{ cells('voc-fy2017', '325-1', 'totals', ['fiscal_year'], 'sum(emission_t)', fixed={'measure': 'adopted_emission'},
    where="source_code = '325'") }}
