-- The emission starts from a solvent's use, so it would pass over the machines of a solvent that has none.
{{ config(meta={'likely_input':
    'voc_dry_cleaning_machines has that solvent, but neither voc_dry_cleaning_demand nor voc_dry_cleaning_shipments.'
}) }}

with machines as (select * from {{ source('inputs', 'voc_dry_cleaning_machines') }}),

emissions as (select * from {{ ref('voc_dry_cleaning_emissions') }}),

years as ({{ years_with('emissions') }})

select scenario, fiscal_year, substance_code
from machines
inner join years using (scenario, fiscal_year)
except
select scenario, fiscal_year, substance_code from emissions
