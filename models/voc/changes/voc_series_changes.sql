-- Change = a year's emission - that of the base year, or of the year before; in percent, over the earlier emission.
-- The base year is the scenario's first. voc-fy2017, tables 7-11 and 7-12.
with sources as (select * from {{ ref('voc_totals_by_source') }}),

industries as (select * from {{ ref('voc_totals_by_industry') }}),

substances as (select * from {{ ref('voc_totals_by_substance') }}),

nation as (select * from {{ ref('voc_totals') }}),

emissions as (
    select scenario, fiscal_year, 'nation' as breakdown, 'all' as code, emission_t from nation
    union all
    select scenario, fiscal_year, 'source' as breakdown, source_code as code, emission_t from sources
    union all
    select scenario, fiscal_year, 'industry' as breakdown, industry_code as code, emission_t from industries
    union all
    select scenario, fiscal_year, 'substance' as breakdown, substance_code as code, emission_t from substances
),

series as (select distinct scenario, breakdown, code from emissions),

-- Every series has every year, so that what ceased to emit shows as a fall and the changes add up to the nation's.
filled as (
    select scenario, fiscal_year, breakdown, code, coalesce(emissions.emission_t, 0) as emission_t
    from series
    inner join nation using (scenario)
    left join emissions using (scenario, fiscal_year, breakdown, code)
),

compared as (
    select
        *,
        first_value(fiscal_year) over years as base_fiscal_year,
        first_value(emission_t) over years as base_t,
        lag(fiscal_year) over years as previous_fiscal_year,
        lag(emission_t) over years as previous_t
    from filled
    window years as (partition by scenario, breakdown, code order by fiscal_year)
)

select
    *,
    emission_t - base_t as change_from_base_t,
    (emission_t - base_t) / nullif(base_t, 0) * 100 as change_from_base_percent,
    emission_t - previous_t as change_from_previous_t,
    (emission_t - previous_t) / nullif(previous_t, 0) * 100 as change_from_previous_percent
from compared
