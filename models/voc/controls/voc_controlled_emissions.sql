-- The national emission after controls: it falls by each prefecture's share x the reduction there.
{{ config(tags=['inventory']) }}

with emissions as (select * from {{ ref('voc_source_emissions') }}),

reductions as (select * from {{ ref('voc_reductions') }}),

shares as (select * from {{ ref('voc_prefecture_shares') }}),

controlled as (select distinct scenario, fiscal_year, source_code, industry_code from reductions),

-- Summing what remains, and not what goes, keeps a full reduction from ending a hair below zero.
remaining as (
    select
        scenario, fiscal_year, source_code, industry_code,
        sum(share_fraction * (1 - coalesce(reduction_fraction, 0))) as remaining_fraction
    from controlled
    inner join shares using (scenario, fiscal_year, industry_code)
    left join reductions using (scenario, fiscal_year, prefecture_code, source_code, industry_code)
    group by scenario, fiscal_year, source_code, industry_code
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, basis, industry_basis,
    emission_t * coalesce(remaining_fraction, 1) as emission_t,
    emission_t as before_controls_t
from emissions
left join remaining using (scenario, fiscal_year, source_code, industry_code)
