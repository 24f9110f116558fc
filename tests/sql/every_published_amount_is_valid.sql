-- The last guard: no amount of a published table is null, negative, infinite or NaN. It holds the amounts that have no
-- `valid_amounts` test of their own. The views only add and multiply these.
{{ config(meta={'likely_input': 'a dataset behind that row that the scenario changed.'}) }}

{% set tables = {
    'prtr_below_threshold': [
        "case when basis = 'quoted' then 0 else all_businesses_kg end",
        "case when basis = 'quoted' then 0 else small_business_kg end",
        "case when basis = 'quoted' then 0 else small_handling_kg end",
    ],
    'prtr_data_age': ['emission_t'],
    'prtr_releases_by_medium': ['release_kg'],
    'prtr_small_business_shares': ['small_business_fraction'],
    'prtr_tonnage_by_method': ['emission_t'],
    'sewage_data_age': ['emission_t'],
    'sewage_prefecture_shares': ['share_fraction', 'approximate_kg'],
    'sewage_substances_without_rates': ['inflow_kg'],
    'sewage_tonnage_by_method': ['emission_t', 'inflow_t'],
    'voc_against_prtr': ['inventory_t', 'reported_t'],
    'voc_applied_controls': ['reduction_fraction', 'removed_t', 'substitute_t_per_t', 'substitute_t'],
    'voc_by_industry': ['before_controls_t'],
    'voc_by_substance': ['emission_t', 'ozone_potential_t'],
    'voc_control_effects': ['removed_t', 'substitute_t', 'removed_without_mir_t', 'substitute_without_mir_t'],
    'voc_controlled_emissions': ['emission_t', 'before_controls_t'],
    'voc_data_age': ['emission_t'],
    'voc_extended_totals': ['inventory_t', 'overlap_t', 'consumer_products_t', 'extended_t'],
    'voc_municipal_shares': ['share_fraction', 'alternative_fraction'],
    'voc_own_prefecture_shares': ['own_share_fraction'],
    'voc_prefecture_shares': ['share_fraction'],
    'voc_reactivities': ['mir_g_per_g'],
    'voc_reductions': ['reduction_fraction', 'remaining_fraction'],
    'voc_speciation': ['share_fraction'],
    'voc_station_losses_by_month': ['share_fraction'],
    'voc_tonnage_by_method': ['emission_t'],
} %}

{% for name, amounts in tables.items() %}
    select scenario, fiscal_year, '{{ name }}' as relation, to_jsonb(published)::text as invalid_row
    from {{ ref(name) }} as published
    where {{ has_invalid(amounts) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
