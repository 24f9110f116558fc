-- Our figures for the tables that involve the previous edition: the three revised sources, and annex 3.
{% set document = 'voc-fy2017' %}
{% set by_source = ['source_code', 'fiscal_year'] %}

with emissions as (select * from {{ ref('voc_by_industry') }}),

extended as (select * from {{ ref('voc_extended_totals') }}),

counted_twice as (select * from {{ source('inputs', 'voc_consumer_product_overlaps') }}),

previous_edition as (
    select fiscal_year::integer, source_code, emission_t::double precision as previous_t
    from {{ ref('previous_edition_emissions') }}
),

-- Of fermentation, only liquor (industry 10) was revised.
revised as (
    select scenario, fiscal_year, source_code, sum(emission_t) as emission_t
    from emissions
    where source_code in ('326', '423') or (source_code, industry_code) = ('102', '10')
    group by scenario, fiscal_year, source_code
),

-- The annex takes household adhesives off the row of paint (finding voc-annex3-adhesives).
annex_rows as (
    select scenario, fiscal_year, source_code, emission_t
    from emissions
    union all
    select scenario, fiscal_year, '311' as source_code, -emission_t as emission_t
    from emissions
    inner join counted_twice using (scenario, fiscal_year, source_code, industry_code)
    where source_code in ('311', '313')
    union all
    select scenario, fiscal_year, 'total' as source_code, inventory_t - overlap_t as emission_t
    from extended
    union all
    -- Its total is that of the previous edition (finding voc-annex3-edition).
    select scenario, fiscal_year, 'total' as source_code, previous_t - emission_t as emission_t
    from revised
    inner join previous_edition using (fiscal_year, source_code)
)

{{ cells(document, '4-rev', 'revised', by_source, 'sum(emission_t)', {'edition': 'revised'}, totals=[]) }}
union all
{{ cells(document, 'A3-1', 'annex_rows', by_source, 'sum(emission_t)', totals=[]) }}
