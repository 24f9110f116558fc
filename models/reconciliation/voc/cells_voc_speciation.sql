-- Our figures for the decomposed block of the result tables, and for the thinner analyses of chapter 4.
{% set document = 'voc-fy2017' %}

with emissions as (select * from {{ ref('voc_by_substance') }}),

sources as (select * from {{ source('inputs', 'code_lists') }} where code_list = 'voc_sources'),

substances as (select * from {{ ref('dim_voc_substance') }}),

source_mixtures as (select * from {{ source('inputs', 'voc_source_mixtures') }}),

analyses as (select * from {{ source('inputs', 'voc_press_wash_analyses') }}),

monthly_use as (select * from {{ source('inputs', 'voc_press_wash_use') }}),

press_wash as (select * from {{ ref('voc_press_wash_composition') }}),

blocks as (
    {{ cells(document, '', 'emissions', ['fiscal_year', 'source_code', 'substance_code'], 'sum(emission_t)',
        totals=['substance_code'], fixed={'breakdown': 'by_substance_decomposed', 'industry_code': 'total'}) }}
),

ever_emitted as (
    select scenario, source_code, substance_code, max(max(fiscal_year)) over (partition by scenario) as fiscal_year
    from emissions
    where emission_t > 0
    group by scenario, source_code, substance_code
),

thinners as (
    select scenario, fiscal_year, sample_code as composition, part_code as substance_code, content_percent
    from analyses
    union all
    select
        scenario, fiscal_year, 'general_thinner' as composition, part_code as substance_code,
        share_percent as content_percent
    from source_mixtures
    where source_code = '334'
),

-- Table 4-22 names the classes of hydrocarbons and the unidentified, and pools the rest.
grouped_thinners as (
    select
        *,
        case when major_class_code in ('1', '9') then class_code else 'other' end as substance_class,
        coalesce(carbon_number::text, 'unknown') as printed_carbon_number
    from thinners
    inner join substances using (substance_code)
),

sample_weights as (
    select *, use_l_per_month / nullif(sum(use_l_per_month) over (partition by scenario, fiscal_year), 0) as weight
    from monthly_use
)

select document, sources.attributes ->> 'result_table' as table_id, keys, computed
from blocks
inner join sources on sources.code = blocks.keys ->> 'source_code'
union all
{{ cells(document, '101-1', 'ever_emitted', ['source_code', 'substance_code'], 'count(*)', totals=[],
    where="source_code = '101'") }}
union all
{{ cells(document, '4-22', 'grouped_thinners', ['composition', 'substance_class'], 'sum(content_percent)') }}
union all
{{ cells(document, '4-23', 'grouped_thinners', {'composition': 'composition', 'carbon_number': 'printed_carbon_number'},
    'sum(content_percent)') }}
union all
{{ cells(document, '4-25', 'thinners', ['composition'], 'sum(content_percent)', fixed={'substance_code': 'total'}) }}
union all
{{ cells(document, '4-27', 'sample_weights', {'composition': 'sample_code'}, '100 * sum(weight)',
    fixed={'measure': 'weight'}) }}
union all
{{ cells(document, '4-28', 'press_wash', {'substance_code': 'part_code'}, 'sum(content_percent)') }}
