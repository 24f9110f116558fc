-- Under a shipped source's code, a few local tonnes would displace the nation's quoted total.
{{ config(
    enabled=env_var('HAISHUTSU_LOCAL_SOURCES', '') != '',
    meta={'likely_input': 'none: give the local source a new code, in data/codes/voc_sources.csv of HAISHUTSU_LOCAL.'}
) }}

with emissions as (
    select null::text as scenario, null::text as source_code where false
    {{ union_local_sources(['scenario', 'source_code']) }}
),

shipped as (select * from {{ source('inputs', 'code_lists') }} where code_list = 'voc_sources' and is_shipped)

select distinct scenario, source_code
from emissions
inner join shipped on emissions.source_code = shipped.code
