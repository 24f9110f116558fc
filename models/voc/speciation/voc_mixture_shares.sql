-- A component's share of a mixed solvent = (1 - w) x the older analysis + w x the newer one, scaled to sum to 1,
-- where w is that year's weight of the newer analysis. voc-fy2017, tables 311-7, 322-7 and 332-9.
with compositions as (select * from {{ source('inputs', 'voc_mixture_compositions') }}),

blends as (select * from {{ source('inputs', 'voc_mixture_blends') }}),

labels as (select * from {{ ref('voc_label_shares') }}),

source_mixtures as (select * from {{ ref('voc_source_mixture_shares') }}),

-- Only what a source emits: every mixture in every source would be twenty times the rows.
emitted as (
    select scenario, fiscal_year, source_code, label_code as mixture_code from labels
    union distinct
    select scenario, fiscal_year, source_code, part_code as mixture_code from source_mixtures
),

general_blends as (
    select scenario, fiscal_year, mixture_code, new_fraction as general_new_fraction
    from blends
    where source_code is null
),

weights as (
    select
        scenario, fiscal_year, source_code, mixture_code,
        coalesce(blends.new_fraction, general_new_fraction) as new_fraction
    from emitted
    left join blends using (scenario, fiscal_year, source_code, mixture_code)
    left join general_blends using (scenario, fiscal_year, mixture_code)
),

blended as (
    select
        scenario, fiscal_year, source_code, mixture_code, component_code,
        case
            -- A mixture that was analysed once needs no weight.
            when old_percent = new_percent then old_percent
            else (1 - new_fraction) * old_percent + new_fraction * new_percent
        end as content_percent
    from weights
    inner join compositions using (scenario, fiscal_year, mixture_code)
)

select
    scenario, fiscal_year, source_code, mixture_code, component_code,
    {{ share_of('content_percent', ['source_code', 'mixture_code']) }} as share_fraction
from blended
