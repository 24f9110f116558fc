-- All sources by industry, substance and method: the primary ones, and the two that are computed from them.
with removers as (
    select *, 'formula' as basis, 'formula' as industry_basis from {{ ref('voc_paint_remover_emissions') }}
),

thinner as (select *, 'formula' as basis, 'formula' as industry_basis from {{ ref('voc_thinner_emissions') }})

{{ stack([
    'scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'method',
    'oldest_data_year', 'newest_data_year', 'basis', 'industry_basis'
], [ref('voc_primary_emissions'), 'removers', 'thinner']) }}
