-- Shipments of methyl bromide x the share of that use which is fumigation x the emission factor.
-- voc-fy2017, tables 423-1 to 423-4.
with shipments as (select * from {{ source('inputs', 'voc_methyl_bromide_shipments') }}),

uses as (select * from {{ source('inputs', 'voc_fumigant_use_shares') }}),

factor as (select * from {{ source('inputs', 'voc_fumigant_emission_factor') }}),

fumigants as (
    select
        scenario, fiscal_year, fumigant_use, industry_code, shipments.data_year,
        shipments_t * fumigant_percent / 100 as fumigant_t
    from shipments
    left join uses using (scenario, fiscal_year, fumigant_use)
)

select
    scenario, fiscal_year, '423' as source_code, fumigant_use, industry_code, null::text as substance_code, fumigant_t,
    fumigant_t * emission_percent / 100 as emission_t,
    'activity_x_factor' as method,
    fumigants.data_year as oldest_data_year, fumigants.data_year as newest_data_year
from fumigants
left join factor using (scenario, fiscal_year)
