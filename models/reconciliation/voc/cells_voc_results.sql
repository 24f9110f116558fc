-- Our figures for the result table of each VOC source. The 31 tables share their keys.
with emissions as (select * from {{ ref('voc_source_emissions') }}),

sources as (select * from {{ source('inputs', 'code_lists') }} where code_list = 'voc_sources'),

relabelled as (
    select *, coalesce(printed_as, industry_code) as printed_industry_code
    from emissions
    left join {{ ref('misprinted_industry_codes') }} using (source_code, industry_code)
),

figures as (
    {{ cells('voc-fy2017', '', 'emissions', ['fiscal_year', 'source_code'], 'sum(emission_t)', totals=[],
        fixed={'breakdown': 'by_source', 'industry_code': 'total', 'substance_code': 'total'}) }}
    union all
    {{ cells('voc-fy2017', '', 'relabelled',
        {'fiscal_year': 'fiscal_year', 'source_code': 'source_code', 'industry_code': 'printed_industry_code'},
        'sum(emission_t)', totals=['industry_code'], fixed={'breakdown': 'by_industry', 'substance_code': 'total'}) }}
    union all
    {{ cells('voc-fy2017', '', 'emissions', ['fiscal_year', 'source_code', 'substance_code'], 'sum(emission_t)',
        totals=['substance_code'], fixed={'breakdown': 'by_substance', 'industry_code': 'total'}) }}
)

select document, sources.attributes ->> 'result_table' as table_id, keys, computed
from figures
inner join sources on sources.code = figures.keys ->> 'source_code'
