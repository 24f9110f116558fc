-- Our figures for the intermediate tables of dry cleaning (332).
{% set document = 'voc-fy2017' %}

with shipments as (select * from {{ source('inputs', 'voc_dry_cleaning_shipments') }}),

solvents as (select * from {{ source('inputs', 'voc_dry_cleaning_solvents') }}),

base_year as (select * from {{ source('inputs', 'voc_dry_cleaning_base_year') }}),

machines as (select * from {{ source('inputs', 'voc_dry_cleaning_machines') }}),

national as (select * from {{ ref('voc_dry_cleaning_use') }}),

balances as (select * from {{ ref('voc_dry_cleaning_emissions') }}),

indexed as (
    select scenario, fiscal_year, shipments_kl * density_kg_per_l as shipments_t, index_ratio, use_t, base_use_t
    from shipments
    inner join solvents using (scenario, fiscal_year, substance_code)
    inner join base_year using (scenario, fiscal_year, substance_code)
    inner join national using (scenario, fiscal_year, substance_code)
)

{% for table in ['332-3', '332-4'] %}
    {{ cells(document, table, 'indexed', ['fiscal_year'], 'sum(shipments_t)', fixed={'measure': 'distributor_mass'}) }}
    union all
    {{ cells(document, table, 'indexed', ['fiscal_year'], '100 * sum(index_ratio)',
        fixed={'measure': 'index_vs_2005'}) }}
    union all
{% endfor %}
{{ cells(document, '332-4', 'indexed', ['fiscal_year'], 'sum(use_t)', fixed={'measure': 'national_use'}) }}
union all
{{ cells(document, '332-4', 'indexed', ['fiscal_year'], '100 * sum(use_t) / sum(base_use_t)',
    fixed={'measure': 'national_index_vs_2005'}) }}
union all
{% for measure in ['use', 'cartridge_waste', 'sludge_waste', 'emission'] %}
    {{ cells(document, '332-7', 'balances', ['fiscal_year', 'substance_code'], 'sum(' ~ measure ~ '_t)',
        fixed={'measure': measure}) }}
    union all
{% endfor %}
{{ cells(document, '332_text', 'machines', [], 'sum(machines_count)',
    fixed={'constant': 'machines_both_solvents_2016'}, year=2016) }}
