-- The release starts from a field's solvent, so it would pass over the paint of a field that has no such figure.
{{ config(meta={'likely_input':
    'prtr_paint_shipments has that field, but neither prtr_paint_compositions nor prtr_paint_quoted_use. '
    ~ 'Load 0 to say that its paint holds none, or list it in prtr_paint_excluded_fields.'
}) }}

with shipments as (select * from {{ ref('prtr_paint_field_shipments') }}),

uses as (select * from {{ ref('prtr_paint_use') }} where field_code is not null),

years as ({{ years_with('uses') }})

select scenario, fiscal_year, field_code
from shipments
inner join years using (scenario, fiscal_year)
where shipments_t > 0 and {{ is_estimated_by_source() }}
except
select scenario, fiscal_year, field_code from uses
