-- In a year without the survey, the use of one field would displace the quoted total of all fields.
{{ config(meta={'likely_input':
    'voc_paint_solvent_use lacks that demand field, and the year has no voc_paint_surveyed_emissions. '
    ~ 'To say that a field uses none, load 0.'
}) }}

with uses as (select * from {{ source('inputs', 'voc_paint_solvent_use') }}),

surveyed as (select * from {{ source('inputs', 'voc_paint_surveyed_emissions') }}),

fields as (select * from {{ source('inputs', 'code_lists') }} where code_list = 'voc_paint_fields' and is_shipped),

years as (
    {{ years_with('uses') }}
    except
    {{ years_with('surveyed') }}
)

select scenario, fiscal_year, code as demand_field
from years
cross join fields
except
select scenario, fiscal_year, demand_field from uses
