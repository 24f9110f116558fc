-- Our figures for the intermediate tables of paint remover (333).
{% set document = 'voc-fy2017' %}

with emissions as (select * from {{ ref('voc_paint_remover_emissions') }}),

misprints as (select * from {{ ref('misprinted_industry_codes') }} where source_code = '333'),

shares as (
    select scenario, fiscal_year, coalesce(printed_as, industry_code) as industry_code, share_fraction
    from {{ ref('voc_paint_remover_shares') }}
    left join misprints using (industry_code)
)

{{ cells(document, '333-1', 'emissions', ['substance_code', 'fiscal_year'], 'sum(emission_t)', totals=[]) }}
union all
{{ cells(document, '333-2', 'shares', ['industry_code', 'fiscal_year'], '100 * sum(share_fraction)') }}
