{{ config(meta={'likely_input': 'seeds/allowances.csv has a row that no inexact cell uses. Remove it.'}) }}

with allowances as (select * from {{ ref('allowances') }}),

printed_cells as (select * from {{ ref('printed_cells') }}),

inexact as (select document, table_id, cell from {{ ref('reconciliation') }} where verdict <> 'exact')

select document, table_id, unit, keys
from allowances
except
select document, table_id, unit, allowance_keys as keys
from printed_cells
inner join inexact using (document, table_id, cell)
