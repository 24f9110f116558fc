{{ config(meta={'likely_input': 'seeds/known_differences.csv lists a cell that is exact or absent, or no finding.'}) }}

with known_differences as (select * from {{ ref('known_differences') }}),

reconciliation as (select document, table_id, cell, verdict, reason from {{ ref('reconciliation') }})

select document, table_id, cell, finding_id, verdict
from known_differences
left join reconciliation using (document, table_id, cell)
where verdict is null or verdict = 'exact' or (verdict = 'erratum' and reason is null)
