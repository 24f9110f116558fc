-- Every source but the two derived ones, by industry and substance: an emission that lacks either is split by
-- the source's shares. voc-fy2017, chapter 6.
with emissions as (select * from {{ ref('voc_estimated_emissions') }}),

industries as (select * from {{ ref('voc_industry_shares') }}),

substances as (select * from {{ ref('voc_substance_shares') }}),

parts as (
    select
        emissions.scenario, emissions.fiscal_year, emissions.source_code, prefecture_code, method,
        oldest_data_year, newest_data_year,
        coalesce(emissions.industry_code, industries.industry_code) as industry_code,
        coalesce(emissions.substance_code, substances.substance_code) as substance_code,
        emissions.emission_t
        * case when emissions.industry_code is null then industries.share_fraction else 1 end
        * case when emissions.substance_code is null then substances.share_fraction else 1 end as emission_t,
        case when method = 'quoted' then 'quoted' else 'formula' end as basis,
        case when method = 'quoted' or industries.is_quoted then 'quoted' else 'formula' end as industry_basis
    from emissions
    left join industries
        on
            emissions.industry_code is null
            and (emissions.scenario, emissions.fiscal_year, emissions.source_code)
            = (industries.scenario, industries.fiscal_year, industries.source_code)
    left join substances
        on
            emissions.substance_code is null
            and (emissions.scenario, emissions.fiscal_year, emissions.source_code)
            = (substances.scenario, substances.fiscal_year, substances.source_code)
)

select
    scenario, fiscal_year, source_code, industry_code, substance_code, prefecture_code, method, basis, industry_basis,
    {{ strict_sum('emission_t') }} as emission_t,
    {{ combined_data_years() }}
from parts
group by
    scenario, fiscal_year, source_code, industry_code, substance_code, prefecture_code, method, basis, industry_basis
