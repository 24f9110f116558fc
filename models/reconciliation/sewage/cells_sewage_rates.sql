-- Our figures for the tables of prtr-fy2008-sewage on transfer rates, and on the substances that have them.
{% set document = 'prtr-fy2008-sewage' %}
{% set substance = ['substance_code'] %}

with measured as (select * from {{ ref('sewage_scaled_measured_rates') }}),

formula as (select * from {{ ref('sewage_formula_rates') }}),

biodegradation as (select * from {{ ref('sewage_biodegradation') }}),

rates as (select * from {{ ref('sewage_transfer_rates') }}),

inflow as (select * from {{ ref('sewage_inflow') }}),

unestimated as (select * from {{ ref('sewage_substances_without_rates') }}),

reported as (select * from {{ source('inputs', 'sewage_plant_reported_releases') }}),

-- The report's totals also count three substances that table 22-13 lists under no source.
-- The plants' reports of table 22-21 have a row for each.
listed as (
    select scenario, fiscal_year, substance_code, inflow_source from inflow
    union
    select scenario, fiscal_year, substance_code, 'total' as inflow_source from inflow
    union
    select scenario, fiscal_year, substance_code, 'total' as inflow_source from reported
),

substances as (
    select
        scenario, fiscal_year, substance_code, inflow_source, rate_method,
        unestimated.substance_code is null as is_estimated
    from listed
    left join rates using (scenario, fiscal_year, substance_code)
    left join unestimated using (scenario, fiscal_year, substance_code)
)

{% for measure, condition in [
    ('with_inflow', 'true'), ('without_rates', 'not is_estimated'), ('estimated', 'is_estimated')
] %}
    {{ cells(document, '22-03', 'substances', ['inflow_source'], 'count(*)', fixed={'measure': measure},
        where=condition, totals=[]) }}
    union all
{% endfor %}
{{ cells(document, '22-04', 'substances', ['substance_code', 'inflow_source'], 'count(*)',
    where='not is_estimated', totals=[]) }}
union all
{{ cells(document, '22-14', 'substances', ['rate_method'], 'count(*)', where="inflow_source = 'total'", totals=[]) }}
union all
{% for medium in ['water', 'air', 'ash'] %}
    {{ cells(document, '22-15', 'measured', substance, '100 * sum(' ~ medium ~ '_fraction)',
        fixed={'measure': 'normalised', 'medium': medium}, totals=[]) }}
    union all
{% endfor %}
{% for table_id, relation, medium in [
    ('22-16', 'formula', 'air'), ('22-16', 'formula', 'sludge'), ('22-20', 'rates', 'air'), ('22-20', 'rates', 'water')
] %}
    {{ cells(document, table_id, relation, substance, '100 * sum(' ~ medium ~ '_fraction)',
        fixed={'measure': medium ~ '_rate'}, totals=[]) }}
    union all
{% endfor %}
{{ cells(document, '22-19', 'biodegradation', substance, '100 * sum(degraded_fraction)',
    fixed={'measure': 'adopted'}, totals=[]) }}
union all
{{ cells(document, '22-20', 'rates', substance, 'min(rate_method)', fixed={'measure': 'rate_method'}, totals=[]) }}
