-- Our figures for the tables and the chart that use MIR values.
{% set document = 'voc-fy2017' %}

with reactivities as (select * from {{ ref('voc_reactivities') }}),

substances as (select * from {{ ref('voc_totals_by_substance') }}),

emissions as (select * from {{ ref('voc_by_substance') }}),

-- The report's total potential adds the substances that have no MIR unweighted.
ranked as (
    select
        scenario, fiscal_year, substance_code,
        emission_t as emission,
        100 * emission_t / nullif(sum(emission_t) over nation, 0) as share_of_total,
        rank() over (nation order by emission_t desc) as emission_rank,
        ozone_potential_t as ozone_potential,
        100 * ozone_potential_t
        / nullif(sum(case when has_mir then ozone_potential_t else emission_t end) over nation, 0)
            as ozone_potential_share,
        rank() over (nation order by ozone_potential_t desc) as ozone_potential_rank
    from substances
    window nation as (partition by scenario, fiscal_year)
),

-- The chart counts the substances whose MIR is not printed as under 1, which the report says of ethyl acetate.
thinner as (
    select
        *,
        case when mir_g_per_g >= 5 then '5_or_more' when mir_g_per_g >= 1 then '1_to_5' else 'under_1' end as mir_band
    from emissions
    left join reactivities using (scenario, fiscal_year, substance_code)
    where source_code = '334'
)

{{ cells(document, '3-2', 'reactivities', ['substance_code'], 'sum(mir_g_per_g)', totals=[]) }}
{% for measure in [
    'emission', 'share_of_total', 'emission_rank', 'ozone_potential', 'ozone_potential_share', 'ozone_potential_rank'
] %}
    union all
    {{ cells(document, '3-3', 'ranked', ['substance_code', 'fiscal_year'], 'sum(' ~ measure ~ ')',
        {'measure': measure}, totals=[]) }}
{% endfor %}
union all
{{ cells(document, 'fig4-5', 'thinner', ['mir_band', 'fiscal_year'], 'sum(emission_t)', {'method': 'general_only'}) }}
