-- Our figures for the intermediate tables of industrial cleaners (331).
{% set document = 'voc-fy2017' %}
{% set by_substance = ['substance_code', 'fiscal_year'] %}
{% set by_industry = ['fiscal_year', 'industry_code', 'substance_code'] %}
{% set by_notified_industry =
    {'fiscal_year': 'fiscal_year', 'industry_code': 'notified_industry_code', 'substance_code': 'substance_code'} %}

with stated as (select * from {{ source('inputs', 'voc_cleaner_chlorinated_use') }}),

chlorinated as (select * from {{ ref('voc_cleaner_chlorinated_emissions') }}),

notified as (select * from {{ source('inputs', 'voc_cleaner_notified_releases') }}),

chlorinated_shares as (select * from {{ ref('voc_cleaner_chlorinated_shares') }}),

-- Table 331-12 counts the fluorinated cleaners among the others.
cleaners as (
    select *, 'subtotal_' || replace(cleaner_family, 'fluorinated', 'other') as subtotal
    from {{ ref('voc_cleaner_type_emissions') }}
),

substances as (select * from {{ ref('voc_cleaner_substance_emissions') }}),

surveyed_shares as (select * from {{ source('inputs', 'voc_cleaner_industry_shares') }}),

emissions as (select * from {{ ref('voc_cleaner_emissions') }} where industry_code is not null)

{{ cells(document, '331-5', 'stated', by_substance, 'sum(use_t)', where="substance_code <> '64-99-98'") }}
union all
{{ cells(document, '331-6', 'chlorinated', ['fiscal_year'], 'sum(use_t)',
    fixed={'measure': 'use'}, where="substance_code = '64-99-98'") }}
union all
{% for measure in ['use', 'use_with_recycled'] %}
    {{ cells(document, '331-7', 'chlorinated', by_substance, 'sum(' ~ measure ~ '_t)', fixed={'measure': measure}) }}
    union all
{% endfor %}
{{ cells(document, '331-8', 'chlorinated', by_substance, 'sum(emission_t)') }}
union all
{{ cells(document, '331-9', 'notified', by_notified_industry, 'sum(release_t)', fixed={'measure': 'prtr_release'}) }}
union all
{{ cells(document, '331-9', 'chlorinated_shares', by_notified_industry, '100 * sum(share_fraction)',
    fixed={'measure': 'share'}, totals=['industry_code']) }}
union all
{{ cells(document, '331-10', 'emissions', by_industry, 'sum(emission_t)', where='is_chlorinated') }}
union all
{{ cells(document, '331-12', 'cleaners', {'cleaner_type': 'subtotal', 'fiscal_year': 'fiscal_year'}, 'sum(use_t)') }}
union all
{% for table, families in {
    '331-13': "'semi_aqueous'", '331-14': "'hydrocarbon'", '331-15': "'alcohol'", '331-16': "'fluorinated', 'other'"
}.items() %}
    {{ cells(document, table, 'substances', ['cleaner_family'] + by_substance, 'sum(emission_t)',
        fixed={'measure': 'emission'}, where='cleaner_family in (' ~ families ~ ')') }}
    union all
{% endfor %}
{{ cells(document, '331-17', 'surveyed_shares', {'cleaner_type': 'surveyed_type'}, 'sum(share_percent)',
    fixed={'industry_code': 'total'}, totals=[]) }}
union all
{{ cells(document, '331-18', 'emissions', by_industry, 'sum(emission_t)', where='not is_chlorinated') }}
