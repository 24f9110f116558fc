-- Cutback asphalt used = cold mix produced x the share of asphalt in all mix, unrounded.
-- voc-fy2017, tables 326-1 and 326-2.
with cold_mix as (select * from {{ source('inputs', 'voc_asphalt_cold_mix_production') }}),

all_mix as (select * from {{ source('inputs', 'voc_asphalt_mix_production') }}),

asphalt as (select * from {{ source('inputs', 'voc_asphalt_consumption') }}),

shares as (
    select scenario, fiscal_year, consumption_thousand_t / nullif(production_thousand_t, 0) as asphalt_fraction
    from all_mix
    inner join asphalt using (scenario, fiscal_year)
)

select
    scenario, fiscal_year, asphalt_fraction,
    {{ times('production_thousand_t', 'asphalt_fraction') }} as cutback_thousand_t,
    data_year
from cold_mix
left join shares using (scenario, fiscal_year)
