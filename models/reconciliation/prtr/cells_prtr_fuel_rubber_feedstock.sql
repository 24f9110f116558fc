-- Our figures for the tables of prtr-fy2006 on fuel evaporation, rubber solvents and chemical feedstock.
{% set document = 'prtr-fy2006' %}
{% set result = ['fiscal_year', 'source_code', 'substance_code', 'industry_code'] %}
{% set factor = ['fuel', 'substance_code', 'operation'] %}
{% set by_substance = ['fiscal_year', 'substance_code'] %}

with fuel_factors as (select * from {{ ref('prtr_fuel_factors') }}),

grade_sales as (select * from {{ ref('prtr_fuel_grade_sales') }}),

recovery as (select * from {{ source('inputs', 'prtr_fuel_recovery_rates') }}),

fuel as (select * from {{ ref('prtr_total_releases') }} where source_code = 'fuel_evaporation'),

rubber_survey as (select * from {{ source('inputs', 'prtr_rubber_surveyed_use') }}),

rubber_shipments as (select * from {{ source('inputs', 'prtr_rubber_shipment_values') }}),

rubber_industries as (select * from {{ source('inputs', 'prtr_rubber_product_industries') }}),

rubber_growth as (select * from {{ ref('prtr_rubber_growth') }}),

rubber_use as (select * from {{ ref('prtr_rubber_use') }}),

rubber_records as (select * from {{ source('inputs', 'prtr_rubber_survey_records') }}),

rubber_handling as (
    select *
    from {{ source('inputs', 'prtr_surveyed_release_rates') }}
    where source_code = 'rubber_solvents'
),

rates as (select * from {{ ref('prtr_surveyed_fractions') }}),

rubber as (select * from {{ ref('prtr_total_releases') }} where source_code = 'rubber_solvents'),

feedstock as (select * from {{ ref('prtr_feedstock_releases') }}),

response as (select * from {{ source('inputs', 'prtr_feedstock_survey_response') }}),

rubber_rates as (
    select * from rubber_handling inner join rates using (scenario, fiscal_year, source_code, substance_code)
),

recovered_sales as (select * from grade_sales inner join recovery using (scenario, fiscal_year, prefecture_code)),

-- Table 1-87 files a growth under its industry, and that of all four under rubber products as a whole.
industry_growth as (
    select
        scenario, fiscal_year, growth_ratio,
        case when count(*) = 1 then min(industry_code) else '2300' end as industry_code
    from rubber_growth
    inner join rubber_industries using (scenario, fiscal_year, rubber_product)
    group by scenario, fiscal_year, rubber_product, growth_ratio
),

feedstock_years as (
    select *, lag(all_businesses_kg) over years as prior_kg
    from feedstock
    window years as (partition by scenario, industry_code, substance_code order by fiscal_year)
)

{{ cells(document, '1-79', 'fuel_factors', factor, 'sum(factor_mg_per_kl)', fixed={'vapour_recovery': 'without'},
    totals=[]) }}
union all
{{ cells(document, '1-79', 'fuel_factors', factor, 'sum(with_recovery_mg_per_kl)', fixed={'vapour_recovery': 'with'},
    totals=[]) }}
union all
{{ cells(document, '1-80', 'grade_sales', ['fiscal_year', 'prefecture_code', 'fuel'], 'sum(sales_kl)',
    totals=['prefecture_code']) }}
union all
{{ cells(document, '1-80', 'grade_sales',
    {'fiscal_year': 'fiscal_year', 'prefecture_code': 'prefecture_code', 'fuel': 'grade'}, 'sum(sales_kl)',
    where='grade <> fuel', totals=['prefecture_code']) }}
union all
{{ cells(document, '3-5', 'recovered_sales', [], 'sum(sales_kl * recovery_percent) / sum(sales_kl)',
    fixed={'constant': 'national_unloading_recovery_rate'}, where="fuel = 'gasoline' and operation = 'unloading'") }}
union all
{{ cells(document, '1-86', 'rubber_survey',
    {'fiscal_year': 'reference_year', 'substance_code': 'substance_code', 'rubber_product': 'rubber_product'},
    'sum(use_kg)') }}
union all
{% for name, column in [
    ('shipment_value_1983', 'survey_year_million_yen'), ('shipment_value_2006', 'shipments_million_yen'),
] %}
    {{ cells(document, '1-87', 'rubber_shipments', [], 'sum(' ~ column ~ ')',
        fixed={'industry_code': '2300', 'measure': name}) }}
    union all
{% endfor %}
{{ cells(document, '1-87', 'industry_growth', ['industry_code'], '100 * sum(growth_ratio)',
    fixed={'measure': 'growth_ratio'}, totals=[]) }}
union all
{{ cells(document, '1-88', 'rubber_use', by_substance + ['rubber_product'], 'sum(use_t) * 1000') }}
union all
{{ cells(document, '1-89', 'rubber_records', by_substance, 'sum(records)', fixed={'measure': 'record_count'}) }}
union all
{% for name, measure in [
    ('handled', 'sum(handled_kg)'),
    ('release', 'sum(release_kg)'),
    ('release_rate', '100 * sum(handled_kg * release_fraction) / sum(handled_kg)'),
] %}
    {{ cells(document, '1-89', 'rubber_rates', by_substance, measure, fixed={'measure': name}) }}
    union all
{% endfor %}
{% for table_id, relation in [
    ('1-82', 'fuel'), ('1-83', 'fuel'), ('1-90', 'rubber'), ('1-91', 'rubber'), ('1-94', 'feedstock'), ('1-95', 'feedstock'),
] %}
    {{ cells(document, table_id, relation, result, 'sum(all_businesses_kg) / 1000',
        totals=['substance_code', 'industry_code']) }}
    union all
{% endfor %}
{% for name, measure in [
    ('release_fy2006', 'sum(all_businesses_kg) / 1000'),
    ('release_fy2005', 'sum(prior_kg) / 1000'),
    ('ratio', '100 * sum(all_businesses_kg) / nullif(sum(prior_kg), 0)'),
] %}
    {{ cells(document, '1-96', 'feedstock_years', result[1:], measure, fixed={'measure': name}, totals=[]) }}
    union all
{% endfor %}
{{ cells(document, '3-7', 'response', [], '100 * sum(reporting_companies) / sum(member_companies)',
    fixed={'constant': 'feedstock_response_rate'}) }}
