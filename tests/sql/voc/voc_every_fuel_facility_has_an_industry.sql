-- Source 201 names its own industries, so a facility without one could not be split later.
{{ config(meta={'likely_input': 'voc_fuel_facility_industries lacks that facility.'}) }}

select distinct scenario, fiscal_year, facility
from {{ ref('voc_fuel_facility_emissions') }}
where industry_code is null
