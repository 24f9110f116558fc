-- A source's tonnes by the method that gave them = its emission in each industry after controls x the method's share
-- of that emission before them, summed over the industries.
with emissions as (select * from {{ ref('voc_united_emissions') }}),

controlled as (select * from {{ ref('voc_controlled_emissions') }}),

remaining as (
    select scenario, fiscal_year, source_code, industry_code, basis, sum(emission_t) as remaining_t
    from controlled
    group by scenario, fiscal_year, source_code, industry_code, basis
),

shares as (
    select
        scenario, fiscal_year, source_code, industry_code, basis, method,
        {{ share_of('sum(emission_t)', ['source_code', 'industry_code', 'basis']) }} as share_fraction
    from emissions
    group by scenario, fiscal_year, source_code, industry_code, basis, method
)

select
    scenario, fiscal_year, source_code, method,
    {{ strict_sum(times('remaining_t', 'share_fraction')) }} as emission_t
from remaining
left join shares using (scenario, fiscal_year, source_code, industry_code, basis)
group by scenario, fiscal_year, source_code, method
