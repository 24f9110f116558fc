-- A prefecture's months sum to its year. Source 201 takes both routes, the stations' own months and the days, so it
-- proves the sums of voc_by_month without expanding all of it.
{{ config(meta={'likely_input': 'voc_monthly_temperatures or voc_gasoline_monthly_shares lacks a month.'}) }}

with terms as (
    select scenario, fiscal_year, prefecture_code, emission_t as year_t, 0 as months_t
    from {{ ref('voc_by_prefecture') }}
    where source_code = '201'
    union all
    select scenario, fiscal_year, prefecture_code, 0 as year_t, emission_t as months_t
    from {{ ref('voc_by_month') }}
    where source_code = '201'
)

select scenario, fiscal_year, prefecture_code, sum(year_t) as year_t, sum(months_t) as months_t
from terms
group by scenario, fiscal_year, prefecture_code
having not abs(sum(months_t) - sum(year_t)) <= 1e-11 * sum(year_t)
