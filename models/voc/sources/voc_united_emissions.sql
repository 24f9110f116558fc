-- All sources by industry, substance and method: the primary ones, and the two that are computed from them.
{% set columns = [
    'scenario', 'fiscal_year', 'source_code', 'industry_code', 'substance_code', 'emission_t', 'method',
    'oldest_data_year', 'newest_data_year'
] %}

with followers as (
    {{ stack(columns, [ref('voc_paint_remover_emissions'), ref('voc_thinner_emissions')]) }}
),

derived as (select *, null::text as prefecture_code, 'formula' as basis, 'formula' as industry_basis from followers)

{{ stack(columns + ['prefecture_code', 'basis', 'industry_basis'], [ref('voc_primary_emissions'), 'derived']) }}
