-- Our figures for the tables of source 314, from the associations' reports to industry by substance.
with scaled as (select * from {{ ref('voc_psa_reports') }}),

emissions as (select * from {{ ref('voc_psa_emissions') }}),

survey as (select * from {{ source('inputs', 'voc_psa_toluene_survey') }}),

toluene as (select * from {{ source('inputs', 'voc_psa_toluene_by_association') }}),

use_shares as (select * from {{ source('inputs', 'voc_psa_laminate_use_shares') }}),

years as (select distinct scenario, fiscal_year, capture_percent from scaled),

-- Table 314-10 is keyed by the year of the survey, which serves many years of the inventory.
capture_rates as (
    select scenario, survey.reference_year, 'subtotal_associations' as association, years.capture_percent
    from survey
    inner join years using (scenario, fiscal_year)
    union all
    select
        scenario, reference_year, 'total' as association,
        national_release_t / nullif(national_release_t, 0) * 100 as capture_percent
    from survey
    union all
    select
        scenario, survey.reference_year, toluene.association_code as association,
        toluene.release_t / nullif(survey.national_release_t, 0) * 100 as capture_percent
    from survey
    inner join toluene using (scenario, fiscal_year)
),

-- Table 314-8 reads the year between its two surveyed ones off the line through them.
use_lines as (
    select
        scenario, use_code,
        regr_intercept(share_percent, fiscal_year) as intercept_percent,
        regr_slope(share_percent, fiscal_year) as slope_percent
    from use_shares
    group by scenario, use_code
),

interpolated as (
    select
        scenario, years.fiscal_year, use_lines.use_code,
        use_lines.intercept_percent + use_lines.slope_percent * years.fiscal_year as share_percent
    from use_lines
    inner join years using (scenario)
)

{{ cells('voc-fy2017', '314-5', 'scaled', ['fiscal_year'], 'sum(reported_t)',
    fixed={'measure': 'release_agent_emission'}, where="association_code = 'paper'") }}
union all
{{ cells('voc-fy2017', '314-7', 'scaled', ['fiscal_year', 'substance_code'], 'sum(reported_t)',
    where="association_code = 'tape'") }}
union all
{{ cells('voc-fy2017', '314-8', 'interpolated', {'fiscal_year': 'fiscal_year', 'use': 'use_code'},
    'sum(share_percent)') }}
union all
{{ cells('voc-fy2017', '314-9', 'scaled', ['fiscal_year', 'substance_code'], 'sum(reported_t)',
    where="association_code = 'pe_laminate'") }}
union all
{{ cells('voc-fy2017', '314-10', 'capture_rates', {'association': 'association', 'fiscal_year': 'reference_year'},
    'max(capture_percent)', fixed={'measure': 'capture_rate'}, totals=[]) }}
union all
{{ cells('voc-fy2017', '314-11', 'scaled', {'fiscal_year': 'fiscal_year', 'association': 'association_code'},
    'sum(reported_t)', totals=[]) }}
union all
{{ cells('voc-fy2017', '314-11', 'scaled', ['fiscal_year'], 'sum(reported_t)',
    fixed={'association': 'subtotal_associations'}) }}
union all
{{ cells('voc-fy2017', '314-11', 'scaled', ['fiscal_year'], 'sum(emission_t)', fixed={'association': 'total'}) }}
union all
{{ cells('voc-fy2017', '314-13', 'emissions', ['fiscal_year', 'industry_code', 'substance_code'], 'sum(emission_t)') }}
