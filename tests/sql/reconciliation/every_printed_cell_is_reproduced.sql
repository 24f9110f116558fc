{{ config(meta={'likely_input': 'in scenario published, a shipped dataset or a formula behind that table.'}) }}

select document, table_id, cell, printed, computed, allowed, verdict
from {{ ref('reconciliation') }}
where verdict in ('differs', 'missing')
