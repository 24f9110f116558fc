-- PRTR's reports share out the nation's emission, so those of a few prefectures would hand all of it to them.
{{ config(meta={'likely_input':
    'voc_prtr_reported_releases has no row for that prefecture. Load all 47, or national figures alone under 00.'
}) }}

with reports as (select * from {{ source('inputs', 'voc_prtr_reported_releases') }} where prefecture_code <> '00'),

prefectures as (select prefecture_code from {{ ref('dim_prefecture') }} where prefecture_code <> '00')

select scenario, fiscal_year, prefecture_code
from ({{ years_with('reports') }}) as years
cross join prefectures
except
select scenario, fiscal_year, prefecture_code from reports
