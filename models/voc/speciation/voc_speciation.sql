-- A component's share of what a source delivers = the share under a label x the part's share of that, by the source's
-- own composition, x the component's share of the part, by the general one. voc-fy2017, section 4-2.
{{ config(tags=['inventory']) }}

with labels as (select * from {{ ref('voc_label_shares') }}),

source_mixtures as (
    select scenario, fiscal_year, source_code, mixture_code as label_code, part_code, share_fraction
    from {{ ref('voc_source_mixture_shares') }}
),

mixtures as (
    select scenario, fiscal_year, source_code, mixture_code as part_code, component_code, share_fraction
    from {{ ref('voc_mixture_shares') }}
),

-- In both steps, what has no composition is its own only part.
parts as (
    select
        scenario, fiscal_year, source_code, substance_code,
        coalesce(part_code, label_code) as part_code,
        labels.share_fraction
        * case when part_code is null then 1 else source_mixtures.share_fraction end as share_fraction
    from labels
    left join source_mixtures using (scenario, fiscal_year, source_code, label_code)
),

components as (
    select
        scenario, fiscal_year, source_code, substance_code,
        coalesce(component_code, part_code) as component_code,
        parts.share_fraction
        * case when component_code is null then 1 else mixtures.share_fraction end as share_fraction
    from parts
    left join mixtures using (scenario, fiscal_year, source_code, part_code)
)

select
    scenario, fiscal_year, source_code, substance_code, component_code,
    {{ strict_sum('share_fraction') }} as share_fraction
from components
where share_fraction is distinct from 0
group by scenario, fiscal_year, source_code, substance_code, component_code
